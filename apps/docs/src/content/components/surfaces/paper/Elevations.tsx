import Paper from '@lamella/material/Paper';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

const tile = { display: 'grid', placeItems: 'center', width: 88, height: 88, typography: 'body2' };

export default function Elevations(): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={3} sx={{ flexWrap: 'wrap', p: 1 }}>
      <Paper variant="outlined" sx={tile}>
        outlined
      </Paper>
      {[1, 4, 12, 24].map((elevation) => (
        <Paper key={elevation} elevation={elevation} sx={tile}>
          {elevation}
        </Paper>
      ))}
    </Stack>
  );
}
