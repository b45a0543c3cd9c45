import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import AppBar, { appBarClasses } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Toolbar, { toolbarClasses } from '../Toolbar';

describeConformance(<AppBar />, { name: 'MuiAppBar', classes: appBarClasses, tag: 'header' });
describeConformance(<Toolbar />, { name: 'MuiToolbar', classes: toolbarClasses, tag: 'div' });

describe('AppBar', () => {
  it('asks for scrollbar compensation only while fixed', () => {
    const { rerender } = render(<AppBar />);
    expect(screen.getByRole('banner')).toHaveClass('mui-fixed', 'MuiPaper-elevation4');
    rerender(<AppBar position="sticky" />);
    expect(screen.getByRole('banner')).not.toHaveClass('mui-fixed');
  });

  it.each([
    [false, 'rgb(18, 18, 18)'],
    [true, 'var(--AppBar-background)'],
  ])('in the dark, with enableColorOnDark=%s, is %s', (enabled, background) => {
    render(
      <ThemeProvider theme={createTheme({ palette: { mode: 'dark' } })}>
        <AppBar enableColorOnDark={enabled} />
      </ThemeProvider>,
    );
    expect(getComputedStyle(screen.getByRole('banner')).backgroundColor).toBe(background);
  });
});
