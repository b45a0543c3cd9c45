import Divider from '@lamella/material/Divider';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Journey(): ReactElement {
  return (
    <Stack spacing={2} sx={{ maxWidth: 360 }}>
      <Typography>08:12 Ghent to Brussels</Typography>
      <Divider role="presentation" sx={{ typography: 'body2', color: 'text.secondary' }}>
        9 minutes to change
      </Divider>
      <Typography>08:52 Brussels to Cologne</Typography>
      <Divider />
      <Stack
        direction="row"
        spacing={2}
        divider={<Divider orientation="vertical" flexItem />}
        sx={{ typography: 'body2' }}
      >
        <span>Coach 24</span>
        <span>Seat 61</span>
        <span>Window</span>
      </Stack>
    </Stack>
  );
}
