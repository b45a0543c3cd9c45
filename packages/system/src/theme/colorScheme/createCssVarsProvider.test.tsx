import { act, renderHook } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { unstable_createCssVarsProvider, unstable_createCssVarsTheme, useTheme } from '../..';

const { CssVarsProvider, useColorScheme, getInitColorSchemeScript } = unstable_createCssVarsProvider({
  theme: unstable_createCssVarsTheme({
    cssVarPrefix: 'kit',
    defaultColorScheme: 'day',
    colorSchemes: { day: { ink: { main: 'black' } }, night: { ink: { main: 'white' } } },
    ink: { faint: 'grey' },
  }),
  defaultColorScheme: { light: 'day', dark: 'night' },
  resolveTheme: (theme) => ({ ...theme, link: theme.vars.ink.main }),
});

it("switches a design system's own schemes", () => {
  const { result } = renderHook(() => ({ ...useColorScheme(), theme: useTheme() }), { wrapper: CssVarsProvider });
  expect(result.current.theme).toMatchObject({ link: 'var(--kit-ink-main)', ink: { main: 'black', faint: 'grey' } });
  act(() => result.current.setMode('dark'));
  const style = getComputedStyle(document.documentElement);
  expect(document.documentElement).toHaveAttribute('data-color-scheme', 'night');
  expect([style.getPropertyValue('--kit-ink-main'), style.getPropertyValue('--kit-ink-faint')]).toEqual([
    'white',
    'grey',
  ]);
  expect({ ...localStorage }).toEqual({ mode: 'dark' });
});

it('gives its script the same schemes', () => {
  expect(renderToString(getInitColorSchemeScript())).toContain('"light":"day","dark":"night"');
});
