import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import createEmotionServer from '@emotion/server/create-instance';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { Box, createTheme, GlobalStyles, keyframes, styled, StyledEngineProvider, ThemeProvider } from '..';
import { escapeMarkup } from './serialize';
import { StylePlan } from './StylePlan';
import { TREE_BUDGET, treeOf } from './StyleTree';

describe('on a server', () => {
  it('styles need no set-up, and a nested repeat is written once', () => {
    const html = renderToString(
      <Box p={1}>
        <Box p={1} />
      </Box>,
    );
    expect(html).toMatch(
      /^<style data-emotion="css (\w+)">\.css-\1\{padding:8px;\}<\/style><div class="MuiBox-root css-\1"><div class="MuiBox-root css-\1">/,
    );
  });

  it('every request gets its styles, and @emotion/server extracts them', () => {
    for (let request = 0; request < 2; request += 1) {
      const cache = createCache({ key: 'css' });
      const { extractCritical } = createEmotionServer(cache);
      const { html, css } = extractCritical(
        renderToString(
          <CacheProvider value={cache}>
            <Box p={1} />
          </CacheProvider>,
        ),
      );
      expect(html).not.toContain('<style');
      expect(css).toContain('padding:8px');
    }
  });

  it('sorts styles into cascade layers', () => {
    const Text = styled('p')({ top: 1 });
    const html = renderToString(
      <StyledEngineProvider enableCssLayer>
        <ThemeProvider theme={createTheme({ modularCssLayers: '@layer reset, mui, utilities;' })}>
          <Text sx={{ top: 2 }} />
        </ThemeProvider>
      </StyledEngineProvider>,
    );
    expect(html).toMatch(
      />@layer reset, ?mui\.global, ?mui\.components, ?mui\.theme, ?mui\.custom, ?mui\.sx, ?utilities;</,
    );
    expect(html).toMatch(/@layer mui\{@layer custom\{[^}]*top:1px;\}\}@layer sx\{[^}]*top:2px/);
  });

  describe.each(['"</style><script>alert(1)</script>"', '</STYLE ><img src=x>', '< /**/ /style><!--'])(
    'the value %s stays text',
    (value) => {
      const Text = styled('p')(({ theme }) => ({ fontFamily: theme.font }));
      it.each([
        ['sx', () => <Box sx={{ fontFamily: value }} />],
        ['a selector', () => <Box sx={{ [`& [title=${value}]`]: { top: 1 } }} />],
        ['keyframes', () => <Box sx={{ animation: `${keyframes({ to: { fontFamily: value } })} 1s` }} />],
        [
          'the theme',
          () => (
            <ThemeProvider theme={createTheme({ font: value })}>
              <Text />
            </ThemeProvider>
          ),
        ],
        ['global styles', () => <GlobalStyles styles={{ body: { fontFamily: value } }} />],
      ])('in %s', (_, app) => {
        const [, css] = /<style[^>]*>(.*)<\/style>/s.exec(renderToString(app()));
        expect(css).toContain('\\3c');
        expect(css).not.toContain('<');
      });
    },
  );

  it.each([
    ['(width<600px)', '(width<600px)'],
    ['(400px <= width < 800px)', '(400px <= width < 800px)'],
    ['(400px < inline-size)', '(400px < inline-size)'],
    ['(400px<width)', '(400px< width)'],
  ])('keeps the range %s working', (range, expected) => {
    expect(escapeMarkup(range)).toBe(expected);
  });
});

describe('the cache', () => {
  it('stays bounded when every value is new', () => {
    const tree = treeOf(createTheme());
    const owner = {};
    const planNow = () => (tree.root(owner).value ??= new StylePlan(tree, []));
    const first = planNow();
    const filler = 'x'.repeat(10_000);
    for (let step = 0; step < 1000; step += 1) {
      expect(planNow().compose(undefined, { '--value': filler + step }).serialized.styles).toContain(`x${step};`);
      expect(tree.weight).toBeLessThan(TREE_BUDGET * 1.01);
    }
    expect(planNow()).not.toBe(first);
  });

  it('tells apart values that spell the same keys', () => {
    const plan = new StylePlan(treeOf(createTheme()), []);
    const lookalikes = [
      { x: 'a', b: {} },
      { x: { a: 'b' } },
      { x: ['a', 'b'] },
      [{ x: 'a' }, 'b'],
      { top: 1 },
      { top: '1' },
    ];
    expect(new Set(lookalikes.map((sx) => plan.compose(undefined, sx))).size).toBe(lookalikes.length);
  });
});
