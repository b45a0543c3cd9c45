import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import Button from '../../buttons/Button';
import Box from '../../layout/Box';
import CssBaseline from '../../layout/CssBaseline';
import { createTheme, CssVarsProvider, extendTheme, ThemeProvider } from '../styles';

const BOTH = { light: true, dark: true };
const markup = (theme, node, props) =>
  renderToString(
    <ThemeProvider theme={theme} {...props}>
      {node}
    </ThemeProvider>,
  );
const declarations = (html) => html.match(/-palette-primary-main:/g) ?? [];

describe('CSS variables', () => {
  it('cover built-in and custom tokens, under a prefix', () => {
    const theme = createTheme({ cssVariables: { cssVarPrefix: 'app' }, sizes: { bar: 48 } });
    expect(theme.vars.palette.primary.main).toBe('var(--app-palette-primary-main, #1976d2)');
    expect(theme.getCssVar('sizes-bar', '1px')).toBe('var(--app-sizes-bar, 1px)');
    const html = markup(theme, <Box sx={{ p: 2, color: 'primary.main' }} />);
    expect(html).toContain('--app-sizes-bar:48px');
    expect(html).toContain('--app-palette-primary-mainChannel:25 118 210');
    expect(html).toContain('padding:calc(2 * var(--app-spacing));color:var(--app-palette-primary-main);');
  });

  it.each([
    ['media', '@media (prefers-color-scheme: dark)', '@media (prefers-color-scheme: dark)'],
    ['class', '.dark', '*:where(.dark) &'],
    ['data', '[data-dark]', '*:where([data-dark]) &'],
    ['data-mode', '[data-mode="dark"]', '*:where([data-mode="dark"]) &'],
    ['.is-%s', '.is-dark', '*:where(.is-dark) &'],
  ])('choose a scheme by %s', (colorSchemeSelector, sheetKey, styleKey) => {
    const theme = createTheme({ cssVariables: { colorSchemeSelector }, colorSchemes: BOTH });
    expect(Object.keys(theme.generateStyleSheets().at(-1))).toEqual([sheetKey]);
    expect(theme.applyStyles('dark', { order: 1 })).toEqual({ [styleKey]: { order: 1 } });
  });

  it('let the browser derive shades with nativeColor', () => {
    const theme = createTheme({ cssVariables: { nativeColor: true }, palette: { primary: { main: 'var(--brand)' } } });
    expect(theme.palette.primary.dark).toBe('color-mix(in oklch, var(--brand), #000 30%)');
    expect(theme.alpha('red', 0.5)).toBe('oklch(from red l c h / 0.5)');
  });

  const brand = { palette: { brand: createTheme().palette.augmentColor({ color: { main: '#102030' } }) } };
  it.each([
    ['a second argument', () => createTheme({ cssVariables: true }, brand)],
    ['passing the theme again', () => createTheme(createTheme({ cssVariables: true, colorSchemes: BOTH }), brand)],
    [
      'a change in place',
      () => {
        const theme = createTheme({ cssVariables: true });
        Object.assign(theme.palette, brand.palette);
        return theme;
      },
    ],
  ])('cover a colour added by %s', (_, makeTheme) => {
    const html = markup(makeTheme(), <Button color="brand" />);
    expect(html).toContain('--mui-palette-brand-main:#102030');
    expect(html).toContain('--mui-palette-brand-mainChannel:16 32 48');
    expect(html).toContain('var(--mui-palette-brand-main)');
  });

  it('follow a change made before the first render, with what derives from it', () => {
    const theme = createTheme({ cssVariables: true, palette: { primary: { main: '#fff', lightChannel: '1 2 3' } } });
    theme.palette.primary.main = '#000000';
    theme.shape.borderRadius = 9;
    const html = markup(theme);
    for (const declaration of [
      'palette-primary-main:#000000',
      'palette-primary-mainChannel:0 0 0',
      'palette-primary-lightChannel:1 2 3',
      'palette-Slider-primaryTrack:rgb(158, 158, 158)',
      'shape-borderRadius:9px',
    ]) {
      expect(html).toContain(`--mui-${declaration}`);
    }
  });

  it('are declared once for each prefix, unless a provider says otherwise', () => {
    const theme = createTheme({ cssVariables: true });
    const nested = (props) => declarations(markup(theme, <ThemeProvider theme={theme} {...props} />));
    expect(nested()).toHaveLength(1);
    expect(nested({ disableNestedContext: true })).toHaveLength(2);
    expect(nested({ theme: createTheme({ cssVariables: { cssVarPrefix: 'app' } }) })).toHaveLength(2);
    expect(declarations(markup(theme, null, { disableStyleSheetGeneration: true }))).toHaveLength(0);
  });

  it('come from the older API too', () => {
    expect(declarations(renderToString(<CssVarsProvider />))).toHaveLength(1);
    const darkOnly = extendTheme({ cssVarPrefix: 'app', colorSchemes: { dark: true } });
    expect(renderToString(<CssVarsProvider theme={darkOnly} />)).toContain('--app-palette-background-default:#121212');
    expect(Object.keys(darkOnly.colorSchemes)).toEqual(['dark']);
  });
});

it.each([true, false])('keeps markup in theme and sx values as text, with cssVariables: %s', (cssVariables) => {
  const value = '"</style></script><img src=x>"';
  const theme = createTheme({
    cssVariables,
    typography: { fontFamily: value },
    custom: { [value]: value },
    components: { MuiCssBaseline: { styleOverrides: `p::after { content: ${value} }` } },
  });
  const html = markup(
    theme,
    <CssBaseline>
      <Button sx={{ content: value }} />
    </CssBaseline>,
  );
  expect(html).toContain('img src=x');
  expect(html).not.toMatch(/<img|<\/script/);
  expect(html.match(/<\/style/g)).toHaveLength(html.match(/<style/g).length);
});
