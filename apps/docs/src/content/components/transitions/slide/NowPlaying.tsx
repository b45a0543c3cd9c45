import GraphicEqIcon from '@lamella/icons/GraphicEq';
import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import Paper from '@lamella/material/Paper';
import Slide from '@lamella/material/Slide';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

export default function NowPlaying(): ReactElement {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const [playing, setPlaying] = useState(false);

  return (
    <Paper
      ref={setFrame}
      variant="outlined"
      sx={{ position: 'relative', overflow: 'hidden', maxWidth: 320, height: 150 }}
    >
      <Button onClick={() => setPlaying(!playing)} sx={{ m: 2 }}>
        {playing ? 'Stop' : 'Play'}
      </Button>
      <Slide in={playing} direction="up" container={frame}>
        <Box
          sx={{
            position: 'absolute',
            insetInline: 0,
            bottom: 0,
            display: 'flex',
            gap: 2,
            p: 2,
            bgcolor: 'primary.main',
            color: 'primary.contrastText',
          }}
        >
          <GraphicEqIcon />
          <Typography>Rain on a tin roof</Typography>
        </Box>
      </Slide>
    </Paper>
  );
}
