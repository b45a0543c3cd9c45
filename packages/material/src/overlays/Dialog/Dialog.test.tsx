import { describeConformance } from '@lamella/testing';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AnimatePresence, motion } from 'framer-motion';
import { cloneElement, forwardRef, useRef } from 'react';
import { Transition } from 'react-transition-group';
import { describe, expect, it, vi } from 'vitest';
import Dialog, { dialogClasses as classes } from '.';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import DialogActions, { dialogActionsClasses } from '../DialogActions';
import DialogContent, { dialogContentClasses } from '../DialogContent';
import DialogContentText, { dialogContentTextClasses } from '../DialogContentText';
import DialogTitle, { dialogTitleClasses } from '../DialogTitle';

describeConformance(<Dialog open />, {
  name: 'MuiDialog',
  classes,
  tag: 'div',
  parts: ['backdrop', 'container', 'paper'],
  slots: ['root', 'backdrop', 'container', 'paper'],
});
describeConformance(<DialogTitle />, { name: 'MuiDialogTitle', classes: dialogTitleClasses, tag: 'h2' });
describeConformance(<DialogContent />, { name: 'MuiDialogContent', classes: dialogContentClasses, tag: 'div' });
describeConformance(<DialogContentText />, {
  name: 'MuiDialogContentText',
  classes: dialogContentTextClasses,
  tag: 'p',
});
describeConformance(<DialogActions />, { name: 'MuiDialogActions', classes: dialogActionsClasses, tag: 'div' });

const GroupTransition = forwardRef(({ children, in: open, onEnter, onExited }, ref) => {
  const nodeRef = useRef(null);
  return (
    <Transition appear in={open} nodeRef={nodeRef} timeout={20} onEnter={onEnter} onExited={onExited}>
      {(status) => (
        <div ref={nodeRef} data-status={status}>
          {cloneElement(children, { ref })}
        </div>
      )}
    </Transition>
  );
});

const MotionTransition = forwardRef(({ children, in: open, onEnter, onExited }, ref) => (
  <AnimatePresence onExitComplete={onExited}>
    {open && (
      <motion.div
        ref={ref}
        initial={{ opacity: 0 }}
        animate={{ opacity: 1 }}
        exit={{ opacity: 0 }}
        transition={{ duration: 0.02 }}
        onAnimationStart={onEnter}
      >
        {children}
      </motion.div>
    )}
  </AnimatePresence>
));

describe('Dialog', () => {
  it.each([
    [{}, 'Title'],
    [{ 'aria-labelledby': 'mine' }, 'Title'],
    [{ 'aria-label': 'Label' }, 'Label'],
  ])('with %o is named %s, and takes the focus', (props, name) => {
    render(
      <Dialog open {...props}>
        <DialogTitle>Title</DialogTitle>
      </Dialog>,
    );
    expect(screen.getByRole('dialog', { name })).toHaveFocus();
  });

  it('closes once for a click beside it, and not for one inside', async () => {
    const [onClick, onClose] = [vi.fn(), vi.fn()];
    render(<Dialog open onClick={onClick} onClose={onClose} />);
    await userEvent.click(screen.getByRole('dialog'));
    expect(onClose).not.toHaveBeenCalled();
    for (const key of ['container', 'backdrop']) await userEvent.click(document.querySelector(`.${classes[key]}`));
    expect(onClose.mock.calls.map(([, reason]) => reason)).toEqual(['backdropClick', 'backdropClick']);
    expect(onClick).toHaveBeenCalledTimes(3);
  });

  it('leaves a click beside a nested dialog to that dialog', async () => {
    const [outer, inner] = [vi.fn(), vi.fn()];
    render(
      <Dialog open onClose={outer}>
        <Dialog open onClose={inner} />
      </Dialog>,
    );
    await userEvent.click(screen.getByRole('dialog').parentElement);
    expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([0, 1]);
  });

  it('renders its paper as a form', () => {
    const onSubmit = vi.fn();
    render(<Dialog open PaperProps={{ component: 'form', onSubmit }} />);
    fireEvent.submit(screen.getByRole('dialog'));
    expect(screen.getByRole('dialog').localName).toBe('form');
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it("gives its styles to a PaperComponent, with a custom breakpoint's width", () => {
    const theme = createTheme({ breakpoints: { values: { phone: 0, tablet: 640 } } });
    const Surface = ({ elevation: _, ...props }) => <section {...props} />;
    render(
      <ThemeProvider theme={theme}>
        <Dialog open maxWidth="tablet" PaperComponent={Surface} />
      </ThemeProvider>,
    );
    expect(document.querySelector('section')).toHaveStyle({ maxWidth: '640px' });
  });

  it.each([
    ['react-transition-group', GroupTransition],
    ['Framer Motion', MotionTransition],
  ])('opens and closes with a transition made with %s', async (_, transition) => {
    const onEnter = vi.fn();
    const dialog = (open) => <Dialog open={open} slots={{ transition }} slotProps={{ transition: { onEnter } }} />;
    const { rerender } = render(dialog(false));
    rerender(dialog(true));
    expect(screen.getByRole('dialog')).toHaveFocus();
    await waitFor(() => expect(onEnter).toHaveBeenCalled());
    rerender(dialog(false));
    expect(screen.getByRole('dialog')).toBeInTheDocument();
    await waitFor(() => expect(document.querySelector(`.${classes.root}`)).toBeNull());
    expect(document.body.style.overflow).toBe('');
  });

  it('stays when it is reopened while leaving', async () => {
    const onEntered = vi.fn();
    const dialog = (open) => <Dialog open={open} transitionDuration={20} TransitionProps={{ onEntered }} />;
    const { rerender } = render(dialog(true));
    rerender(dialog(false));
    rerender(dialog(true));
    await waitFor(() => expect(onEntered).toHaveBeenCalledOnce());
    expect(screen.getByRole('dialog')).toHaveFocus();
  });
});
