import { Button, createTheme, Paper, Stack, ThemeProvider, Typography } from '@lamella/material';
import type { ReactElement } from 'react';

const posterTheme = createTheme({
  palette: { mode: 'dark', primary: { main: 'hsl(40 100% 62%)' }, background: { paper: '#2a1746' } },
  shape: { borderRadius: 20 },
  typography: { fontFamily: 'Georgia, serif' },
});

export default function Poster(): ReactElement {
  return (
    <ThemeProvider theme={posterTheme}>
      <Paper elevation={0} sx={{ p: 3 }}>
        <Typography variant="h4" component="p" sx={{ mb: 2 }}>
          An evening of short films
        </Typography>
        <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 2 }}>
          <Button variant="contained">Book a seat</Button>
          <Button variant="outlined">See the programme</Button>
        </Stack>
      </Paper>
    </ThemeProvider>
  );
}
