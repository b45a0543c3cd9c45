import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Typography, { typographyClasses } from '.';

describeConformance(<Typography align="center" noWrap />, {
  name: 'MuiTypography',
  classes: typographyClasses,
  tag: 'p',
  parts: ['body1', 'alignCenter', 'noWrap'],
});

function show(props, options = {}) {
  render(
    <ThemeProvider theme={createTheme(options)}>
      <Typography {...props}>Text</Typography>
    </ThemeProvider>,
  );
  return screen.getByText('Text');
}

describe('Typography', () => {
  it.each([
    [{ variant: 'h2' }, 'h2'],
    [{ variant: 'subtitle1' }, 'h6'],
    [{ variant: 'caption' }, 'span'],
    [{ variant: 'h2', paragraph: true }, 'p'],
    [{ variant: 'h2', variantMapping: { h2: 'h3' } }, 'h3'],
    [{ variant: 'h2', variantMapping: { h1: 'h3' } }, 'h2'],
    [{ variant: 'h2', paragraph: true, component: 'div' }, 'div'],
  ])('renders %j as %s', (props, tag) => {
    expect(show(props).localName).toBe(tag);
  });

  it.each([
    ['secondary', '#9c27b0'],
    ['brand', '#123456'],
    ['textSecondary', 'rgba(0, 0, 0, 0.6)'],
    ['primary.dark', '#1565c0'],
    ['#abcdef', '#abcdef'],
  ])('takes the colour %s', (color, expected) => {
    const text = show({ color }, { palette: { brand: { main: '#123456' } } });
    expect(text).toHaveStyle({ color: expected });
    expect(text).not.toHaveAttribute('color');
  });

  it('ranks a CSS colour above the theme', () => {
    const components = { MuiTypography: { styleOverrides: { root: { color: '#111111' } } } };
    expect(show({ color: '#222222' }, { components })).toHaveStyle({ color: '#222222' });
  });

  it('takes a custom variant, and system props over it', () => {
    const text = show(
      { variant: 'poster', fontWeight: 'bold', mb: 2 },
      { typography: { poster: { fontSize: 64, fontWeight: 100 } } },
    );
    expect(text).toHaveStyle({ fontSize: '64px', fontWeight: 700, marginBottom: '16px' });
  });
});
