import { Box, Collapse, Fade, FormControlLabel, Grow, Paper, Slide, Switch, Zoom } from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { Demo } from '../Demo';

const card = (name: string): ReactElement => (
  <Paper variant="outlined" sx={{ p: 2, width: 120 }}>
    {name}
  </Paper>
);

export function Transitions(): ReactElement {
  const [shown, setShown] = useState(true);
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  return (
    <>
      <FormControlLabel
        label="Show the cards"
        control={<Switch checked={shown} onChange={(_, checked) => setShown(checked)} />}
      />
      <Demo title="Collapse, Fade, Grow, Slide and Zoom">
        <Collapse in={shown}>{card('Collapse')}</Collapse>
        <Fade in={shown}>{card('Fade')}</Fade>
        <Grow in={shown}>{card('Grow')}</Grow>
        <Box ref={setFrame} sx={{ overflow: 'hidden' }}>
          <Slide in={shown} appear={false} direction="up" container={frame}>
            {card('Slide')}
          </Slide>
        </Box>
        <Zoom in={shown}>{card('Zoom')}</Zoom>
        <Collapse in={shown} orientation="horizontal">
          {card('Sideways')}
        </Collapse>
      </Demo>
    </>
  );
}
