import Button from '@lamella/material/Button';
import Grow from '@lamella/material/Grow';
import Paper from '@lamella/material/Paper';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

export default function Legend(): ReactElement {
  const [open, setOpen] = useState(true);

  return (
    <Stack spacing={1} sx={{ alignItems: 'flex-start' }}>
      <Button aria-expanded={open} onClick={() => setOpen(!open)}>
        Legend
      </Button>
      <Grow in={open} appear={false}>
        <Paper elevation={4} sx={{ p: 2, transformOrigin: 'top left' }}>
          <Typography variant="body2">Solid lines are roads.</Typography>
          <Typography variant="body2">Dashed lines are footpaths.</Typography>
        </Paper>
      </Grow>
    </Stack>
  );
}
