import { captureConsole } from '@lamella/testing';
import { act, fireEvent, render, renderHook } from '@testing-library/react';
import { StrictMode, useLayoutEffect } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createTheme, styled, ThemeProvider, useColorScheme, useTheme } from './styles';

const html = document.documentElement;
const colorSchemes = { light: true, dark: true, dusk: { palette: { mode: 'dark', primary: { main: '#123456' } } } };
const plain = createTheme({ colorSchemes });
const marked = (colorSchemeSelector = 'class') => createTheme({ colorSchemes, cssVariables: { colorSchemeSelector } });
const classy = marked();

let system;
function prefer(mode) {
  system.matches = mode === 'dark';
  act(() => void system.dispatchEvent(Object.assign(new Event('change'), { matches: system.matches })));
}

beforeEach(() => {
  system = Object.assign(new EventTarget(), { matches: false });
  vi.stubGlobal('matchMedia', () => system);
});

afterEach(() => {
  vi.unstubAllGlobals();
  for (const name of html.getAttributeNames()) html.removeAttribute(name);
});

function mount(props, inner = (children) => children) {
  const renders = [];
  const wrapper = ({ children }) => (
    <ThemeProvider theme={classy} {...props}>
      {inner(children)}
    </ThemeProvider>
  );
  const { result } = renderHook(() => renders[renders.push({ ...useColorScheme(), theme: useTheme() }) - 1], {
    wrapper,
    reactStrictMode: true,
  });
  return {
    result,
    renders,
    setMode: (mode) => act(() => result.current.setMode(mode)),
    setColorScheme: (scheme) => act(() => result.current.setColorScheme(scheme)),
  };
}

describe('the mode', () => {
  it('is unknown in the first render, unless there is no server', () => {
    localStorage.setItem('mui-mode', 'dark');
    const { renders, result } = mount();
    expect([renders[0].mode, result.current.mode]).toEqual([undefined, 'dark']);
    expect(mount({ noSsr: true }).renders[0].mode).toBe('dark');
  });

  it('follows the system until one is chosen, and again after a reset', () => {
    const { result, setMode } = mount();
    prefer('dark');
    expect(result.current).toMatchObject({ mode: 'system', systemMode: 'dark', colorScheme: 'dark' });
    expect({ ...localStorage }).toEqual({});
    setMode('light');
    expect(result.current).toMatchObject({ mode: 'light', systemMode: undefined, colorScheme: 'light' });
    expect({ ...localStorage }).toEqual({ 'mui-mode': 'light' });
    setMode(null);
    expect(html.className).toBe('dark');
  });

  it('is that of the only scheme', () => {
    const { renders } = mount({ theme: createTheme({ cssVariables: true, palette: { mode: 'dark' } }) });
    expect(renders[0]).toMatchObject({ mode: 'dark', allColorSchemes: ['dark'] });
  });

  it('can be set by a child as it mounts', () => {
    function Darken() {
      const { setMode } = useColorScheme();
      useLayoutEffect(() => setMode('dark'), [setMode]);
    }
    mount({ storageManager: null }, () => <Darken />);
    expect(html.className).toBe('dark');
  });

  it('is shared with a nested provider, unless that opts out', () => {
    const nest = (props) => (children) => (
      <ThemeProvider theme={plain} defaultMode="light" {...props} {...{ children }} />
    );
    expect(mount({ defaultMode: 'dark' }, nest()).result.current.theme.palette.mode).toBe('dark');
    expect(mount({ defaultMode: 'dark' }, nest({ disableNestedContext: true })).result.current.mode).toBe('light');
  });

  it('takes a scheme for light and one for dark', () => {
    const { result, setColorScheme } = mount({ theme: plain, defaultMode: 'dark', colorSchemeStorageKey: 'look' });
    setColorScheme('dusk');
    expect(result.current.theme.palette.primary.main).toBe('#123456');
    setColorScheme({ light: 'dark' });
    expect({ ...localStorage }).toEqual({ 'look-dark': 'dusk', 'look-light': 'dark' });
    setColorScheme(null);
    expect(result.current).toMatchObject({ lightColorScheme: 'light', darkColorScheme: 'dark' });
  });

  it('reports a request that cannot work, and stays as it is', () => {
    const messages = captureConsole();
    const { result, setMode, setColorScheme } = mount();
    setMode('dim');
    setColorScheme('sea');
    expect(result.current).toMatchObject({ mode: 'system', colorScheme: 'light' });
    mount({ theme: marked('media') }).setMode('dark');
    mount({ theme: createTheme() }).setMode('dark');
    const causes = ['got "dim"', 'got "sea"', 'is "media"', 'nothing to switch'];
    expect(messages).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });
});

describe('a switch', () => {
  it.each([
    ['class', '<html class="dark"></html>'],
    ['data', '<html data-dark=""></html>'],
    ['data-mode', '<html data-mode="dark"></html>'],
    ['html.is-%s', '<html class="is-dark"></html>'],
    ["[data-mode='is-%s']", '<html data-mode="is-dark"></html>'],
  ])('marks the page for the selector %s', (selector, expected) => {
    mount({ theme: marked(selector) }).setMode('dark');
    expect(html.cloneNode().outerHTML).toBe(expected);
  });

  it('marks another element, or none', () => {
    const colorSchemeNode = Object.assign(document.createElement('div'), { className: 'mine' });
    mount({ colorSchemeNode }).setMode('dark');
    mount({ colorSchemeNode: null });
    expect([colorSchemeNode.className, html.className]).toEqual(['mine dark', '']);
  });

  it('renders no styled component again with CSS variables', () => {
    const style = vi.fn(() => ({}));
    const Styled = styled('p')(style);
    const { setMode } = mount({}, (children) => [<Styled key="styled" />, children]);
    style.mockClear();
    setMode('dark');
    expect(html.className).toBe('dark');
    expect(style).not.toHaveBeenCalled();
  });

  it.each([
    ['without variables', { theme: plain }],
    ['with forceThemeRerender', { forceThemeRerender: true }],
  ])('changes the theme %s, and back to the same object', (_, props) => {
    const { result, setMode } = mount(props);
    const light = result.current.theme;
    setMode('dark');
    expect(result.current.theme.palette.background.default).toBe('#121212');
    setMode('light');
    expect(result.current.theme).toBe(light);
  });

  it('can hold transitions back for a moment', () => {
    vi.useFakeTimers();
    const isHeld = () => document.head.textContent.includes('{transition:none!important}');
    const { setMode } = mount({ disableTransitionOnChange: true, noSsr: true });
    expect(isHeld()).toBe(false);
    setMode('dark');
    expect(isHeld()).toBe(true);
    vi.runAllTimers();
    expect(isHeld()).toBe(false);
  });
});

describe('storage', () => {
  it.each(['', 'DARK', '"dark"', 'constructor'])('that holds %j gives the defaults', (junk) => {
    localStorage.setItem('mui-mode', junk);
    localStorage.setItem('mui-color-scheme-dark', junk);
    expect(mount({ defaultMode: 'dark' }).result.current).toMatchObject({ mode: 'dark', colorScheme: 'dark' });
  });

  it('that is blocked gives the default, and a choice still holds', () => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    const { result, setMode } = mount({ defaultMode: 'light' });
    expect(result.current.mode).toBe('light');
    setMode('dark');
    vi.restoreAllMocks();
    expect(result.current.mode).toBe('dark');
  });

  it('is followed when another tab writes or clears it', () => {
    const { result } = mount({ modeStorageKey: 'mine' });
    const report = (init) => fireEvent(window, new StorageEvent('storage', init)) && result.current.mode;
    expect(report({ key: 'mui-mode', newValue: 'dark' })).toBe('system');
    expect(report({ key: 'mine', newValue: 'dark' })).toBe('dark');
    expect(report({ key: null, storageArea: sessionStorage })).toBe('dark');
    expect(report({ key: null, storageArea: localStorage })).toBe('system');
  });

  it('can be replaced', () => {
    const values = new Map([['mui-mode', 'dark']]);
    const handlers = new Map();
    const storageManager = ({ key }) => ({
      get: (fallback) => values.get(key) ?? fallback,
      set: (value) => values.set(key, value),
      subscribe: (handler) => handlers.set(key, handler) && (() => handlers.delete(key)),
    });
    const { result, setMode } = mount({ storageManager });
    expect(result.current.mode).toBe('dark');
    setMode('light');
    expect([values.get('mui-mode'), localStorage.length]).toEqual(['light', 0]);
    act(() => handlers.get('mui-mode')('system'));
    expect(result.current.mode).toBe('system');
  });

  it('is not opened for a theme without schemes', () => {
    const storageManager = vi.fn();
    render(<ThemeProvider theme={createTheme()} storageManager={storageManager} />, { wrapper: StrictMode });
    expect(storageManager).not.toHaveBeenCalled();
  });
});
