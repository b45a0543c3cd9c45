import Grid from '@lamella/material/Grid';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';

export default function Address(): ReactElement {
  return (
    <Grid container spacing={2} sx={{ maxWidth: 560 }}>
      <Grid size={{ xs: 12, sm: 9 }}>
        <TextField fullWidth label="Street" />
      </Grid>
      <Grid size={{ xs: 5, sm: 3 }}>
        <TextField fullWidth label="Number" />
      </Grid>
      <Grid size={{ xs: 7, sm: 4 }}>
        <TextField fullWidth label="Postcode" />
      </Grid>
      <Grid size={{ xs: 12, sm: 8 }}>
        <TextField fullWidth label="Town" />
      </Grid>
    </Grid>
  );
}
