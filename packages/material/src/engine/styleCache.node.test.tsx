import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import Button from '../buttons/Button';
import Box from '../layout/Box';
import { createTheme, styled, ThemeProvider } from '../theme/styles';

// Small pools of values, so that cases share cache paths and a mix-up would show.
const one = fc.constantFrom;
const some = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const responsive = (value) =>
  fc.oneof(value, fc.array(fc.option(value), { maxLength: 3 }), some({ xs: value, md: value, '@500': value }));

let outside = 0;
const flatSx = some({
  p: responsive(one(0, 1, '1', 'auto')),
  color: responsive(one('primary.main', 'red', 'grey')),
  width: one(1, 0.5, '1', null),
  typography: one('h1', 'body2'),
  order: one(1, () => outside),
});
const nestedSx = fc
  .tuple(flatSx, some({ '&:hover': flatSx, '& b': flatSx.map((sx) => () => sx) }))
  .map((parts) => Object.assign({}, ...parts));
const sx = fc.oneof(
  one(undefined),
  nestedSx,
  fc.array(fc.oneof(nestedSx, one(false)), { maxLength: 2 }),
  nestedSx.map((value) => () => value),
);

const override = one(
  { top: 1 },
  'left: 2px;',
  () => ({ top: outside }),
  ({ ownerState, theme }) => ({ content: `"${ownerState.title}"`, margin: theme.spacing(outside) }),
  {
    left: 3,
    variants: [
      { props: { size: 'small' }, style: { left: 4 } },
      { props: () => outside > 1, style: { left: 5 } },
    ],
  },
);
const themeOptions = some({
  cssVariables: fc.boolean(),
  modularCssLayers: fc.boolean(),
  spacing: one(4, '1rem'),
  palette: some({
    mode: one('light', 'dark'),
    primary: one({ main: '#123456' }, { main: 'hsl(30 90% 60%)' }),
    brand: one({ main: '#abcdef' }),
  }),
  components: some({
    MuiButtonBase: some({ styleOverrides: some({ root: override }) }),
    MuiButton: some({
      defaultProps: some({ size: one('large'), variant: one('outlined') }),
      styleOverrides: some({ root: override, contained: override, sizeSmall: override, startIcon: override }),
      variants: one([
        { props: { variant: 'dashed' }, style: { border: 'dashed' } },
        { props: { title: 'a' }, style: () => ({ right: outside }) },
      ]),
    }),
  }),
});

const buttonProps = some({
  variant: one('text', 'outlined', 'contained', 'dashed'),
  color: one('primary', 'error', 'inherit', 'brand'),
  size: one('small', 'medium', 'large'),
  disabled: fc.boolean(),
  fullWidth: fc.boolean(),
  loading: one(true, false, null),
  loadingPosition: one('start', 'center', 'end'),
  startIcon: one('+', <i />, null),
  title: one('a', 'b'),
  className: one('mine'),
});

const Wrapped = styled(Button)({ top: 6, variants: [{ props: { title: 'b' }, style: { top: 7 } }] }, ({ size }) => ({
  zIndex: outside,
  content: `"${size}"`,
}));
const use = fc.record({
  Component: one(Button, Wrapped),
  props: buttonProps,
  inner: sx,
  outer: sx,
  outside: fc.nat(2),
});

function render(theme, { Component, props, inner, outer, ...state }) {
  outside = state.outside;
  return renderToString(
    <ThemeProvider theme={theme}>
      <Box sx={outer}>
        <Component {...props} sx={inner} />
      </Box>
    </ThemeProvider>,
  );
}

it('a warm cache gives the same markup and CSS as an empty one', () => {
  fc.assert(
    fc.property(themeOptions, fc.array(use, { minLength: 8, maxLength: 8 }), (options, uses) => {
      const warm = createTheme(options);
      // The second round repeats each use, with another value behind the callbacks.
      for (const next of [...uses, ...uses.map((first) => ({ ...first, outside: (first.outside + 1) % 3 }))]) {
        expect(render(warm, next)).toBe(render(createTheme(options), next));
      }
    }),
    { seed: 20261220, numRuns: 60 },
  );
});
