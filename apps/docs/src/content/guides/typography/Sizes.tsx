import { createTheme, responsiveFontSizes, Stack, ThemeProvider, Typography } from '@lamella/material';
import type { ReactElement } from 'react';

const THEMES = {
  Fixed: createTheme(),
  Stepped: responsiveFontSizes(createTheme()),
  Fluid: responsiveFontSizes(createTheme(), { fluid: true }),
};

export default function Sizes(): ReactElement {
  return (
    <Stack>
      {Object.entries(THEMES).map(([name, theme]) => (
        <ThemeProvider key={name} theme={theme}>
          <Typography variant="h2" component="p">
            {name}
          </Typography>
        </ThemeProvider>
      ))}
    </Stack>
  );
}
