import { ScopedCssBaseline, Stack, ThemeProvider, Typography, type Theme } from '@lamella/material';
import type { ReactElement } from 'react';
import { FAMILIES, type Family } from './families';

export interface GalleryProps {
  /** The theme to show. The default is the one around the gallery. */
  theme?: Theme | undefined;
  /** The one family to show. The default is all of them. */
  family?: Family | undefined;
}

/** Every component, in its main variants and states. */
export function Gallery({ theme, family }: GalleryProps): ReactElement {
  const families = (
    <Stack spacing={5}>
      {(family ? [FAMILIES[family]] : Object.values(FAMILIES)).map(({ label, Demos }) => (
        <Stack key={label} component="section" aria-label={label} spacing={3}>
          <Typography variant="h5" component="h2">
            {label}
          </Typography>
          <Demos />
        </Stack>
      ))}
    </Stack>
  );
  if (!theme) return families;
  return (
    <ThemeProvider theme={theme}>
      <ScopedCssBaseline dir={theme.direction}>{families}</ScopedCssBaseline>
    </ThemeProvider>
  );
}
