import { readFileSync } from 'node:fs';
import { createTheme, responsiveFontSizes } from '@lamella/material/styles';

export const fixture = (name) => ({
  name,
  content: readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'),
});

/** All that can be seen of a theme: its data, and what its functions answer. */
export const observe = (theme) => ({
  ...JSON.parse(JSON.stringify(theme)),
  answers: [theme.spacing(1), theme.spacing(2), theme.breakpoints.down(700), theme.typography.pxToRem(20)],
  sheets: theme.generateStyleSheets?.(),
});

export const customTheme = () =>
  responsiveFontSizes(
    createTheme({
      cssVariables: { cssVarPrefix: 'app', colorSchemeSelector: 'class' },
      colorSchemes: {
        light: {
          palette: { primary: { main: '#0B57D0' }, ochre: { main: 'rgb(227, 208, 38)' }, Tooltip: { bg: '#222' } },
        },
        dark: { palette: { primary: { main: '#a8c7fa' }, ochre: { main: 'hsl(54, 77%, 52%)' } } },
      },
      typography: { fontFamily: "'Open Sans', sans-serif", poster: { fontSize: 64, color: 'red' }, h3: undefined },
      breakpoints: { values: { xs: 0, sm: 40, md: 56, lg: 75, wide: 120 }, unit: 'em' },
      spacing: [0, 4, '0.5rem', 'auto'],
      shape: { borderRadius: 10 },
      direction: 'rtl',
      layout: { 'drawer.width': 240, gap: '1.5rem', label: '{name}' },
      components: {
        MuiButton: { defaultProps: { disableRipple: true }, styleOverrides: { root: { content: '"{$value}"' } } },
      },
    }),
  );
