import createCache from '@emotion/cache';
import { CacheProvider, Global } from '@emotion/react';
import createEmotionServer from '@emotion/server/create-instance';
import { captureConsole } from '@lamella/testing/console';
import { lazy, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { Box, createTheme, GlobalStyles, keyframes, styled, StyledEngineProvider, ThemeProvider } from '..';
import { createStreamingCache } from '../styled/createStreamingCache';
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

  it('siblings under a ThemeProvider share their rules, in each request', () => {
    const page = (
      <ThemeProvider theme={createTheme()}>
        <Box p={1} />
        <Box p={1} />
      </ThemeProvider>
    );
    for (const html of [renderToString(page), renderToString(page)]) expect(html.match(/padding:8px/g)).toHaveLength(1);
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

describe('a component as a selector, on a server', () => {
  it('has its class whichever page was rendered before', () => {
    const Badge = styled('mark')({ top: 7 });
    const Row = styled('p')`
      ${Badge} {
        top: 8px;
      }
    `;
    const before = renderToString(<Badge />);
    renderToString(<Row />);
    expect(renderToString(<Badge />)).toBe(before);
  });

  it('warns of twins, which a label tells apart in any order', () => {
    const messages = captureConsole();
    const twin = (label) => String(styled('abbr', { label })({ top: 9 }));
    const labelled = [twin('First'), twin('Second')];
    expect(labelled[0]).not.toBe(labelled[1]);
    expect(labelled.map((selector) => selector.slice(-2))).toEqual(['-0', '-0']);
    expect(messages).toEqual([]);

    expect(twin()).not.toBe(twin());
    expect(messages).toEqual([expect.stringContaining('Styled(abbr) is used as a selector')]);
  });
});

describe('the rules that a server writes', () => {
  const rulesOfRows = (Around) =>
    renderToString(
      <CacheProvider value={createCache({ key: 'css' })}>
        <Around>
          {Array.from({ length: 200 }, (_, key) => (
            <Box key={key} p={1} />
          ))}
        </Around>
      </CacheProvider>,
    ).match(/padding:8px/g).length;

  it('appear once under a ThemeProvider, and a bounded number of times under nothing', () => {
    expect(rulesOfRows(({ children }) => <ThemeProvider theme={createTheme()}>{children}</ThemeProvider>)).toBe(1);
    expect(rulesOfRows('ul')).toBe(16);
  });

  it('reach a fallback whose discarded content had them first', () => {
    const Never = lazy(() => new Promise(() => {}));
    const html = renderToString(
      <Box>
        <Suspense fallback={<Box p={1} />}>
          <Box p={1} />
          <Never />
        </Suspense>
      </Box>,
    );
    expect(html).toContain('padding:8px');
  });

  it('are handed out once by a streaming cache, global ones apart, with its nonce and layer', () => {
    const { cache, takeStyles } = createStreamingCache({ nonce: 'abc', enableCssLayer: true });
    const spin = keyframes({ to: { top: 1 } });
    function stylesOf(sx) {
      const html = renderToString(
        <CacheProvider value={cache}>
          <GlobalStyles styles={{ body: { margin: 0 } }} />
          <Box sx={sx} />
        </CacheProvider>,
      );
      expect(html).not.toContain('<style');
      return renderToString(takeStyles());
    }
    expect(stylesOf({ animationName: spin })).toMatch(
      /^<style data-emotion="mui-global \w+" nonce="abc">@layer mui\{body\{margin:0;\}\}<\/style><style data-emotion="mui [^"]+" nonce="abc">[^<]*@keyframes[^<]*<\/style>$/,
    );
    expect(stylesOf({ animationName: spin })).toBe('');
    expect(stylesOf({ top: 2 })).toMatch(/^<style [^>]+>@layer mui\{\.mui-\w+\{top:2px;\}\}<\/style>$/);
  });

  it("cannot end a streaming cache's element, even from plain Emotion", () => {
    const { cache, takeStyles } = createStreamingCache();
    renderToString(
      <CacheProvider value={cache}>
        <Global styles={{ p: { fontFamily: '"</STYLE><i>"' } }} />
      </CacheProvider>,
    );
    expect(renderToString(takeStyles()).match(/<\/style/gi)).toHaveLength(1);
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
