import { createTheme, responsiveFontSizes } from '@lamella/material/styles';

export const theme = responsiveFontSizes(
  createTheme({
    cssVariables: { colorSchemeSelector: 'class' },
    colorSchemes: {
      light: { palette: { primary: { main: '#00696e' }, background: { default: '#f6f9f9' } } },
      dark: {
        palette: {
          primary: { main: '#6fd6dd' },
          error: { main: '#ffb4ab' },
          background: { default: '#0e1415', paper: '#161d1e' },
        },
      },
    },
    shape: { borderRadius: 8 },
    components: { MuiButton: { styleOverrides: { root: { textTransform: 'none' } } } },
  }),
);
