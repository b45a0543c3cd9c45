import { createTheme, type Theme } from '@lamella/material/styles';

const cssVariables = { colorSchemeSelector: 'class' };

/** Colours alone, so that a demo has the shapes and type that it will have in an app. */
export const siteTheme = createTheme({
  cssVariables,
  colorSchemes: {
    light: { palette: { primary: { main: '#00696e' }, text: { secondary: 'rgba(0, 0, 0, 0.66)' } } },
    dark: { palette: { primary: { main: '#6fd6dd' }, background: { default: '#0e1415', paper: '#121a1b' } } },
  },
});

export const createTemplateTheme = (): Theme =>
  createTheme({ cssVariables, colorSchemes: { light: true, dark: true } });

export const HEADER_HEIGHT = 60;
export const MONOSPACE = '"Roboto Mono", ui-monospace, Menlo, Consolas, monospace';

/** The primary colour, thinned, for backgrounds and borders. */
export const tint = (opacity: number): string => `rgba(var(--mui-palette-primary-mainChannel) / ${opacity})`;

export const DIVIDER = '1px solid var(--mui-palette-divider)';

export const FOCUS_RING = { outline: '2px solid var(--mui-palette-primary-main)', outlineOffset: 2 };
