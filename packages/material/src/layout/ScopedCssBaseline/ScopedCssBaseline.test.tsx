import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import ScopedCssBaseline, { scopedCssBaselineClasses as classes } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';

describeConformance(<ScopedCssBaseline />, { name: 'MuiScopedCssBaseline', classes, tag: 'div' });

it('styles its content and nothing else', () => {
  render(
    <ThemeProvider theme={createTheme({ colorSchemes: { light: false }, typography: { fontWeightBold: 900 } })}>
      <ScopedCssBaseline component="main" enableColorScheme>
        <b>Inside</b>
      </ScopedCssBaseline>
      <b>Outside</b>
    </ThemeProvider>,
  );
  expect(screen.getByRole('main')).toHaveStyle({ backgroundColor: '#121212' });
  expect(getComputedStyle(screen.getByRole('main')).getPropertyValue('color-scheme')).toBe('dark');
  expect(getComputedStyle(screen.getByText('Inside')).fontWeight).toBe('900');
  expect(getComputedStyle(screen.getByText('Outside')).fontWeight).not.toBe('900');
});
