import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import CircularProgress from '@lamella/material/CircularProgress';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const GOAL = 12;

export default function Laps(): ReactElement {
  const [laps, setLaps] = useState(8);

  return (
    <Stack direction="row" spacing={3} sx={{ alignItems: 'center' }}>
      <Box sx={{ display: 'grid', placeItems: 'center', '& > *': { gridArea: '1 / 1' } }}>
        <CircularProgress variant="determinate" enableTrackSlot size={88} value={laps} max={GOAL} aria-label="Laps" />
        <Typography aria-hidden>
          {laps} / {GOAL}
        </Typography>
      </Box>
      <Button onClick={() => setLaps((laps + 1) % (GOAL + 1))}>{laps === GOAL ? 'Start again' : 'Add a lap'}</Button>
    </Stack>
  );
}
