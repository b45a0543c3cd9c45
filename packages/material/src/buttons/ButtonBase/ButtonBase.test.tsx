import { describeConformance } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, forwardRef } from 'react';
import { describe, expect, it } from 'vitest';
import ButtonBase, { buttonBaseClasses, touchRippleClasses } from '.';

describeConformance(<ButtonBase>Go</ButtonBase>, { name: 'MuiButtonBase', classes: buttonBaseClasses, tag: 'button' });

describe('ButtonBase', () => {
  it('is a link when it has an href', () => {
    render(<ButtonBase href="/home">Home</ButtonBase>);
    expect(screen.getByRole('link')).toHaveAttribute('href', '/home');
    expect(screen.getByRole('link')).not.toHaveAttribute('type');
  });

  it('renders LinkComponent for a `to`', () => {
    const RouterLink = forwardRef(({ to, ...props }, ref) => <a ref={ref} href={`#${to}`} {...props} />);
    render(
      <ButtonBase LinkComponent={RouterLink} to="home">
        Home
      </ButtonBase>,
    );
    expect(screen.getByRole('link')).toHaveAttribute('href', '#home');
  });

  it('lets `role={undefined}` remove the role', () => {
    render(
      <ButtonBase component="label" role={undefined}>
        Upload
      </ButtonBase>,
    );
    expect(screen.getByText('Upload')).not.toHaveAttribute('role');
  });

  it('takes visible focus through its actions', () => {
    const action = createRef();
    render(
      <ButtonBase action={action} focusVisibleClassName="ring">
        Go
      </ButtonBase>,
    );
    act(() => action.current.focusVisible());
    expect(screen.getByRole('button')).toHaveFocus();
    expect(screen.getByRole('button')).toHaveClass('Mui-focusVisible', 'ring');
  });

  it('starts and stops ripples through touchRippleRef', () => {
    const ripple = createRef();
    render(
      <ButtonBase touchRippleRef={ripple} TouchRippleProps={{ classes: { child: 'mine' } }}>
        Go
      </ButtonBase>,
    );
    ripple.current.start();
    expect(document.querySelector('.mine')).not.toHaveClass(touchRippleClasses.childLeaving);
    ripple.current.stop();
    expect(document.querySelector('.mine')).toHaveClass(touchRippleClasses.childLeaving);
  });

  it.each(['disableRipple', 'disableTouchRipple'])('draws no ripple with %s', async (prop) => {
    render(<ButtonBase {...{ [prop]: true }}>Go</ButtonBase>);
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('button').children).toHaveLength(0);
  });
});
