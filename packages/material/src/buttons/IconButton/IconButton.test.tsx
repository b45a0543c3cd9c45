import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import IconButton, { iconButtonClasses } from '.';

describeConformance(
  <IconButton edge="end" loading>
    x
  </IconButton>,
  {
    name: 'MuiIconButton',
    classes: iconButtonClasses,
    tag: 'button',
    parts: ['edgeEnd', 'loading', 'loadingIndicator'],
  },
);

const rules = () => [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
const tintsOnHover = (button) =>
  rules().some(
    ({ selectorText }) => selectorText?.endsWith(':hover') && button.matches(selectorText.replace(':hover', '')),
  );

describe('IconButton', () => {
  it('is disabled while loading, with a progress bar named after it', () => {
    const { rerender } = render(<IconButton aria-label="Send" loading />);
    expect(screen.getByRole('button')).toBeDisabled();
    expect(screen.getByRole('progressbar', { name: 'Send' })).toBeVisible();
    rerender(<IconButton aria-label="Send" loading={false} />);
    expect(screen.getByRole('button')).toBeEnabled();
    expect(screen.queryByRole('progressbar')).toBeNull();
  });

  it.each([
    { own: undefined, themed: undefined, ripples: true, tints: true },
    { own: true, themed: undefined, ripples: false, tints: false },
    { own: undefined, themed: true, ripples: false, tints: true },
    { own: false, themed: true, ripples: true, tints: true },
  ])('with disableRipple $own, and $themed for ButtonBase', async ({ own, themed, ripples, tints }) => {
    render(
      <ThemeProvider
        theme={createTheme({ components: { MuiButtonBase: { defaultProps: { disableRipple: themed } } } })}
      >
        <IconButton disableRipple={own} />
      </ThemeProvider>,
    );
    const button = screen.getByRole('button');
    await userEvent.click(button);
    expect(button.querySelector('.MuiTouchRipple-root') !== null).toBe(ripples);
    expect(tintsOnHover(button)).toBe(tints);
  });
});
