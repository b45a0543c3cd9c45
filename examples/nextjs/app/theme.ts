'use client';
// A theme holds functions, so it reaches the provider as a client module, not as data.
import { teal } from '@lamella/material/colors';
import { createTheme } from '@lamella/material/styles';

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'class' },
  colorSchemes: {
    light: { palette: { primary: { main: teal[700] } } },
    dark: { palette: { primary: { main: teal[200] } } },
  },
  typography: { fontFamily: 'system-ui, sans-serif' },
});
