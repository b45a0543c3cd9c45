import { describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import Snackbar, { snackbarClasses as classes } from '.';
import Slide from '../../transitions/Slide';

describeConformance(<Snackbar open message="Saved" />, {
  name: 'MuiSnackbar',
  classes,
  tag: 'div',
  slots: ['root', 'content', 'transition'],
});

describe.each(['closed', 'unmounted'])('the focus, when a Snackbar is %s', (way) => {
  function App({ onClose = () => {}, autoFocus = false }) {
    const [open, setOpen] = useState(false);
    const close = () => {
      setOpen(false);
      onClose();
    };
    const action = (
      <>
        <button autoFocus={autoFocus}>View</button>
        <button onClick={close}>Undo</button>
      </>
    );
    return (
      <StrictMode>
        <input />
        <button onClick={() => setOpen(true)}>Archive</button>
        {(open || way === 'closed') && <Snackbar open={open} onClose={close} action={action} />}
      </StrictMode>
    );
  }
  const button = (name) => screen.getByRole('button', { name });

  it.each(['{Escape}', '{Enter}'])('goes back to where it came from, after %s', async (key) => {
    render(<App />);
    await userEvent.keyboard('{Tab}{Tab}{Enter}{Tab}{Tab}');
    expect(button('Undo')).toHaveFocus();
    await userEvent.keyboard(key);
    expect(button('Archive')).toHaveFocus();
  });

  it('goes back from an action that took it', async () => {
    render(<App autoFocus />);
    await userEvent.keyboard('{Tab}{Tab}{Enter}');
    expect(button('View')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(button('Archive')).toHaveFocus();
  });

  it('stays where the app puts it', async () => {
    render(<App onClose={() => screen.getByRole('textbox').focus()} />);
    await userEvent.keyboard('{Tab}{Tab}{Enter}{Tab}{Escape}');
    expect(screen.getByRole('textbox')).toHaveFocus();
  });
});

describe('Snackbar', () => {
  it('renders nothing while closed, and stays until it has exited', () => {
    vi.useFakeTimers();
    const onExited = vi.fn();
    const app = (open) => <Snackbar open={open} message="Saved" TransitionProps={{ onExited }} />;
    const { container, rerender } = render(app(false));
    expect(container).toBeEmptyDOMElement();
    rerender(app(true));
    rerender(app(false));
    act(() => vi.advanceTimersByTime(194));
    expect(screen.getByRole('alert')).toHaveTextContent('Saved');
    act(() => vi.advanceTimersByTime(1));
    expect(container).toBeEmptyDOMElement();
    expect(onExited).toHaveBeenCalledOnce();
  });

  it('times out with a null event', () => {
    vi.useFakeTimers();
    const onClose = vi.fn();
    render(<Snackbar open autoHideDuration={100} onClose={onClose} />);
    act(() => vi.advanceTimersByTime(100));
    expect(onClose.mock.calls).toEqual([[null, 'timeout']]);
  });

  it('slides in from its own edge', () => {
    render(<Snackbar open anchorOrigin={{ vertical: 'top', horizontal: 'right' }} slots={{ transition: Slide }} />);
    expect(screen.getByRole('presentation')).toHaveClass(classes.anchorOriginTopRight);
    expect(screen.getByRole('alert').style.transition).toContain('transform 225ms');
  });

  it.each([
    [false, 1],
    [true, 0],
  ])("runs the user's onClickAway first, which prevents onClose: %s", (prevent, closes) => {
    const onClose = vi.fn();
    const onClickAway = vi.fn((event) => (event.defaultMuiPrevented = prevent));
    render(<Snackbar open onClose={onClose} ClickAwayListenerProps={{ onClickAway }} />);
    fireEvent.click(document.body);
    expect([onClickAway.mock.calls.length, onClose.mock.calls.length]).toEqual([1, closes]);
  });

  it('leaves clicks outside to a replacement of the listener', () => {
    const onClose = vi.fn();
    const Listener = ({ children, onClickAway }) => (
      <>
        {children}
        <button onClick={onClickAway} />
      </>
    );
    render(<Snackbar open onClose={onClose} slots={{ clickAwayListener: Listener }} />);
    fireEvent.click(screen.getByRole('button'));
    expect(onClose.mock.calls).toEqual([[expect.anything(), 'clickaway']]);
  });
});
