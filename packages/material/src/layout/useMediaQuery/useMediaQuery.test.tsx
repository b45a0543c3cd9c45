import { renderHook, render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import useMediaQuery from '.';
import { createTheme, THEME_ID, ThemeProvider } from '../../theme/styles';
import { stubViewport } from './viewport.fixture';

const WIDE = '(min-width: 600px)';

describe('useMediaQuery', () => {
  it('gives the default where there is no matchMedia', () => {
    const { result } = renderHook(() => [useMediaQuery(WIDE), useMediaQuery(WIDE, { defaultMatches: true })]);
    expect(result.current).toEqual([false, true]);
  });

  it('follows the viewport and the query until it unmounts', () => {
    const { resize, listeners } = stubViewport(700);
    const { result, rerender, unmount } = renderHook((key) => useMediaQuery((theme) => theme.breakpoints.up(key)), {
      initialProps: 'sm',
    });
    expect(result.current).toBe(true);
    rerender('md');
    expect(result.current).toBe(false);
    resize(900);
    expect(result.current).toBe(true);
    unmount();
    expect(listeners.size).toBe(0);
  });

  it.each([
    [{}, [false, true]],
    [{ noSsr: true }, [true]],
    [{ ssrMatchMedia: (query) => ({ matches: query === WIDE }) }, [true]],
  ])('hydrates with the default options %o', (defaultProps, expected) => {
    stubViewport(700);
    const answers = [];
    function Probe() {
      answers.push(useMediaQuery(`@media ${WIDE}`));
      return <p />;
    }
    const theme = createTheme({ components: { MuiUseMediaQuery: { defaultProps } } });
    const app = (
      <ThemeProvider theme={{ [THEME_ID]: theme }}>
        <Probe />
      </ThemeProvider>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(app);
    answers.length = 0;
    render(app, { container, hydrate: true });
    expect(answers).toEqual(expected);
  });

  it('takes another matchMedia', () => {
    const matchMedia = () => ({ matches: true });
    expect(renderHook(() => useMediaQuery(WIDE, { matchMedia })).result.current).toBe(true);
  });

  it('names a query that is not text', () => {
    const Probe = () => useMediaQuery(() => undefined);
    expect(() => renderToString(<Probe />)).toThrow('useMediaQuery got undefined as its query');
  });
});
