import CircularProgress from '@lamella/material/CircularProgress';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Spinners(): ReactElement {
  return (
    <Stack direction="row" spacing={3} sx={{ alignItems: 'center' }}>
      <CircularProgress size={20} color="inherit" aria-label="Saving" />
      <CircularProgress aria-label="Searching" />
      <CircularProgress size={56} color="secondary" enableTrackSlot aria-label="Connecting" />
    </Stack>
  );
}
