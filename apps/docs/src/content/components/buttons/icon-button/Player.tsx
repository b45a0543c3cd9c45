import Forward10Icon from '@lamella/icons/Forward10';
import PauseCircleIcon from '@lamella/icons/PauseCircle';
import PlayCircleIcon from '@lamella/icons/PlayCircle';
import RepeatIcon from '@lamella/icons/Repeat';
import Replay10Icon from '@lamella/icons/Replay10';
import ShuffleIcon from '@lamella/icons/Shuffle';
import IconButton from '@lamella/material/IconButton';
import Stack from '@lamella/material/Stack';
import { useState, type ReactElement } from 'react';

export default function Player(): ReactElement {
  const [playing, setPlaying] = useState(false);

  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      <IconButton size="small" aria-label="Shuffle" disabled>
        <ShuffleIcon fontSize="inherit" />
      </IconButton>
      <IconButton aria-label="Back ten seconds">
        <Replay10Icon />
      </IconButton>
      <IconButton
        size="large"
        color="primary"
        aria-label={playing ? 'Pause' : 'Play'}
        onClick={() => setPlaying(!playing)}
      >
        {playing ? <PauseCircleIcon fontSize="large" /> : <PlayCircleIcon fontSize="large" />}
      </IconButton>
      <IconButton aria-label="Forward ten seconds">
        <Forward10Icon />
      </IconButton>
      <IconButton size="small" aria-label="Repeat">
        <RepeatIcon fontSize="inherit" />
      </IconButton>
    </Stack>
  );
}
