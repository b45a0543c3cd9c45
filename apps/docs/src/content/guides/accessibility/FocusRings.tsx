import { Button, Checkbox, createTheme, FormControlLabel, Paper, ThemeProvider } from '@lamella/material';
import type { ReactElement } from 'react';

const theme = createTheme({ focusVisible: true, colorSchemes: { dark: true } });

export default function FocusRings(): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <Paper variant="outlined" sx={{ p: 2, display: 'flex', flexWrap: 'wrap', gap: 2 }}>
        <FormControlLabel label="Return trip" control={<Checkbox />} />
        <Button variant="contained">Find trains</Button>
      </Paper>
    </ThemeProvider>
  );
}
