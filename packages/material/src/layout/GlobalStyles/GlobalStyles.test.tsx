import { render } from '@testing-library/react';
import { expect, it } from 'vitest';
import GlobalStyles from '.';
import { createTheme, THEME_ID, ThemeProvider } from '../../theme/styles';

const styles = <GlobalStyles styles={({ palette }) => ({ body: { color: palette.primary.main } })} />;

it('reads the default theme without a provider', () => {
  render(styles);
  expect(document.body).toHaveStyle({ color: '#1976d2' });
});

it('reads a scoped theme', () => {
  const theme = createTheme({ palette: { primary: { main: '#123456' } } });
  render(<ThemeProvider theme={{ [THEME_ID]: theme }}>{styles}</ThemeProvider>);
  expect(document.body).toHaveStyle({ color: '#123456' });
});

it('replaces its sheet only when the CSS changes', () => {
  const sheet = () => document.querySelector('style[data-emotion="css-global"]');
  const { rerender } = render(<GlobalStyles styles={{ body: { order: 1 } }} />);
  const first = sheet();
  rerender(<GlobalStyles styles={{ body: { order: 1 } }} />);
  expect(first).toBeInTheDocument();
  rerender(<GlobalStyles styles={{ body: { order: 2 } }} />);
  expect(first).not.toBeInTheDocument();
  expect(document.body).toHaveStyle({ order: '2' });
});
