import type {} from '@mui/material/themeCssVarsAugmentation';
import { createTheme } from '@mui/material/styles';

declare module '@mui/material/styles' {
  interface Palette {
    brand: Palette['primary'];
  }
  interface PaletteOptions {
    brand?: PaletteOptions['primary'];
  }
  interface BreakpointOverrides {
    tablet: true;
  }
  interface Components {
    Receipt?: { defaultProps: { currency: string } };
  }
}

declare module '@mui/material/Button' {
  interface ButtonPropsColorOverrides {
    brand: true;
  }
}

export const theme = createTheme({
  cssVariables: true,
  direction: 'rtl',
  palette: { brand: { main: '#006450', light: '#338373', dark: '#004638', contrastText: '#fff' } },
  breakpoints: { values: { xs: 0, sm: 600, tablet: 700, md: 900, lg: 1200, xl: 1536 } },
  components: { Receipt: { defaultProps: { currency: 'EUR' } } },
});

export const accent: string = theme.vars.palette.brand.main;

// @ts-expect-error -- the theme is augmented, and has not become `any`
export const missing = theme.palette.unheardOf;
