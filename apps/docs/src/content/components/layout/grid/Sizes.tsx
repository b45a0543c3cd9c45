import Grid from '@lamella/material/Grid';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

const cell = { p: 1.5, borderRadius: 1, bgcolor: 'action.selected', typography: 'body2', textAlign: 'center' };

export default function Sizes(): ReactElement {
  return (
    <Stack spacing={1}>
      <Grid container spacing={1}>
        <Grid size="auto" sx={cell}>
          auto
        </Grid>
        <Grid size="grow" sx={cell}>
          grow
        </Grid>
        <Grid size={3} sx={cell}>
          3
        </Grid>
      </Grid>
      <Grid container spacing={1}>
        <Grid size={6} offset={3} sx={cell}>
          6, offset 3
        </Grid>
      </Grid>
    </Stack>
  );
}
