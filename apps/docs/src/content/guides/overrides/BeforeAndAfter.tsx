import { Button, Chip, createTheme, Paper, Stack, ThemeProvider } from '@lamella/material';
import type { ReactElement } from 'react';

const before = createTheme({ colorSchemes: { dark: true } });
const after = createTheme({
  colorSchemes: { dark: true },
  components: {
    MuiButton: {
      defaultProps: { disableElevation: true },
      styleOverrides: { root: { borderRadius: 999, textTransform: 'none' } },
      variants: [{ props: { variant: 'outlined' }, style: { border: '2px solid' } }],
    },
    MuiChip: { styleOverrides: { root: { borderRadius: 4 }, label: { fontWeight: 700 } } },
  },
});

export default function BeforeAndAfter(): ReactElement {
  return (
    <Stack spacing={2}>
      {[before, after].map((theme, index) => (
        <ThemeProvider key={index} theme={theme}>
          <Paper variant="outlined" sx={{ p: 2, display: 'flex', flexWrap: 'wrap', gap: 2, alignItems: 'center' }}>
            <Chip label="Draft" />
            <Button variant="outlined">Preview</Button>
            <Button variant="contained">Publish</Button>
          </Paper>
        </ThemeProvider>
      ))}
    </Stack>
  );
}
