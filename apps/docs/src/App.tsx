import { Box, Container, CssBaseline, Link, Stack, ThemeProvider, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { ModeSwitch } from './ModeSwitch';
import { Buttons } from './sections/Buttons';
import { ContainerQuery } from './sections/ContainerQuery';
import { NestedTheme } from './sections/NestedTheme';
import { theme } from './theme';

export function App(): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline />
      <Container maxWidth="md" sx={{ py: { xs: 3, sm: 6 } }}>
        <Box component="header" sx={{ mb: 4 }}>
          <Stack
            direction="row"
            sx={{ flexWrap: 'wrap', gap: 2, alignItems: 'center', justifyContent: 'space-between' }}
          >
            <Typography variant="h2" component="h1">
              Lamella
            </Typography>
            <ModeSwitch />
          </Stack>
          <Typography variant="h6" component="p" color="textSecondary" sx={{ mt: 1, fontWeight: 'regular' }}>
            A React component kit that runs apps written for Material UI 7, faster. See{' '}
            <Link href="gallery.html">every component</Link>, or take their behaviour as{' '}
            <Link href="headless.html">hooks for your own CSS</Link>.
          </Typography>
        </Box>
        <Stack component="main" spacing={3}>
          <Buttons />
          <NestedTheme />
          <ContainerQuery />
        </Stack>
        <Typography component="footer" variant="body2" color="textSecondary" sx={{ mt: 4 }}>
          Lamella is under the <Link href="https://opensource.org/license/mit">MIT licence</Link>, and is independent of
          MUI and Google.
        </Typography>
      </Container>
    </ThemeProvider>
  );
}
