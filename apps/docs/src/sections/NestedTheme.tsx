import { Button, createTheme, Paper, ThemeProvider, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { Row, Section } from '../Section';

const posterTheme = createTheme({
  palette: { mode: 'dark', primary: { main: 'hsl(40 100% 62%)' }, background: { paper: '#2a1746' } },
  shape: { borderRadius: 20 },
  typography: { fontFamily: 'Georgia, serif' },
});

export function NestedTheme(): ReactElement {
  return (
    <Section title="A nested theme" summary="A second ThemeProvider restyles its own subtree, in either colour mode.">
      <ThemeProvider theme={posterTheme}>
        <Paper elevation={0} sx={{ p: 3 }}>
          <Typography variant="h4" component="p" sx={{ mb: 2 }}>
            An evening of short films
          </Typography>
          <Row>
            <Button variant="contained">Book a seat</Button>
            <Button variant="outlined">See the programme</Button>
          </Row>
        </Paper>
      </ThemeProvider>
    </Section>
  );
}
