import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import CssBaseline from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';

const themed = (options, node = <CssBaseline />) =>
  render(<ThemeProvider theme={createTheme(options)}>{node}</ThemeProvider>);
const colorScheme = () => getComputedStyle(document.documentElement).getPropertyValue('color-scheme');

describe('CssBaseline', () => {
  it('styles the page while it is mounted', () => {
    const { unmount } = themed({ palette: { mode: 'dark' } }, <CssBaseline>Content</CssBaseline>);
    expect(screen.getByText('Content')).toBeVisible();
    expect(document.body).toHaveStyle({ margin: '0px', backgroundColor: '#121212' });
    expect(colorScheme()).toBe('');
    unmount();
    expect(document.body).toHaveStyle({ margin: '8px' });
  });

  it('sets color-scheme when asked, also by a default prop', () => {
    const MuiCssBaseline = { defaultProps: { enableColorScheme: true } };
    themed({ palette: { mode: 'dark' }, components: { MuiCssBaseline } });
    expect(colorScheme()).toBe('dark');
  });

  it.each([
    ['text', 'body { margin: 16px }'],
    ['an object', { body: { margin: 16 } }],
    ['a callback that returns text', (theme) => `body { margin: ${theme.spacing(2)} }`],
    ['a callback that returns an object', (theme) => ({ body: { margin: theme.spacing(2) } })],
  ])('takes overrides as %s', (_, styleOverrides) => {
    themed({ components: { MuiCssBaseline: { styleOverrides } } });
    expect(document.body).toHaveStyle({ margin: '16px', backgroundColor: '#fff' });
  });
});
