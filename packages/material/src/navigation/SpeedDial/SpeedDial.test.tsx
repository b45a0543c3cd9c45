import { describeConformance } from '@lamella/testing';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, forwardRef, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import SpeedDial, { speedDialClasses as classes } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import SpeedDialAction, { speedDialActionClasses } from '../SpeedDialAction';
import SpeedDialIcon, { speedDialIconClasses } from '../SpeedDialIcon';

describeConformance(<SpeedDial ariaLabel="Add" />, {
  name: 'MuiSpeedDial',
  classes,
  tag: 'div',
  parts: ['fab', 'actions'],
  slots: ['root'],
});

describeConformance(<SpeedDialIcon openIcon={<i />} />, {
  name: 'MuiSpeedDialIcon',
  classes: speedDialIconClasses,
  tag: 'span',
  parts: ['icon', 'openIcon'],
});

// The conformance suite needs a `root` class, and an action has none: its button takes that part.
describe('SpeedDialAction', () => {
  it('gives its ref, classes, styles and other props to its button', () => {
    const ref = createRef();
    const MuiSpeedDialAction = { defaultProps: { tooltipTitle: 'Copy' }, styleOverrides: { fab: { top: 1, left: 1 } } };
    render(
      <ThemeProvider theme={createTheme({ components: { MuiSpeedDialAction } })}>
        <SpeedDialAction
          ref={ref}
          className="a"
          classes={{ fab: 'b' }}
          FabProps={{ className: 'c' }}
          sx={{ top: 2 }}
          data-mine="yes"
        />
      </ThemeProvider>,
    );
    expect(ref.current).toBe(screen.getByRole('menuitem', { name: 'Copy' }));
    expect(ref.current).toHaveClass('a', 'b', 'c');
    expect(ref.current).toHaveStyle({ top: '2px', left: '1px' });
    expect(ref.current.dataset.mine).toBe('yes');
  });

  it.each(['fab', 'tooltip', 'staticTooltip', 'staticTooltipLabel'])('takes a replacement for its %s', (slot) => {
    const Replacement = forwardRef(({ lang, ownerState }, ref) => <i ref={ref}>{`${lang} ${ownerState.delay}`}</i>);
    render(
      <SpeedDialAction
        delay={7}
        tooltipOpen={slot !== 'tooltip'}
        slots={{ [slot]: Replacement }}
        slotProps={{ [slot]: { lang: 'fr' } }}
      />,
    );
    expect(document.body).toHaveTextContent('fr 7');
  });
});

describe('SpeedDial', () => {
  const Share = (props) => <SpeedDialAction slotProps={{ tooltip: { title: 'Share' } }} {...props} />;

  it('opens actions inside fragments and wrappers, and runs the focused one', async () => {
    const onClick = vi.fn();
    render(
      <SpeedDial ariaLabel="Add" icon={<SpeedDialIcon />}>
        <>
          <SpeedDialAction tooltipTitle="Copy" />
          <Share onClick={onClick} />
        </>
      </SpeedDial>,
    );
    const share = screen.getByRole('menuitem', { name: 'Share' });
    expect(share).toHaveClass(speedDialActionClasses.fabClosed);
    await userEvent.tab();
    await screen.findByRole('button', { name: 'Add', expanded: true });
    expect(screen.getByTestId('AddIcon')).toHaveClass(speedDialIconClasses.iconOpen);
    expect(share).not.toHaveClass(speedDialActionClasses.fabClosed);
    expect(share.style.transitionDelay).toBe('30ms');
    await userEvent.keyboard('{ArrowUp}{ArrowUp}{Enter}');
    expect(onClick).toHaveBeenCalledOnce();
  });

  it('returns the focus to its button, and stays closed, when an action closes it', async () => {
    function App() {
      const [open, setOpen] = useState(false);
      return (
        <SpeedDial ariaLabel="Add" open={open} onOpen={() => setOpen(true)} onClose={() => setOpen(false)}>
          <Share onClick={() => setOpen(false)} />
        </SpeedDial>
      );
    }
    render(<App />);
    await userEvent.tab();
    const button = await screen.findByRole('button', { name: 'Add', expanded: true });
    await userEvent.keyboard('{ArrowUp}{Enter}');
    expect(button).toHaveFocus();
    await userEvent.keyboard('{Shift}');
    expect(button).toHaveAttribute('aria-expanded', 'false');
  });

  it('takes a tooltip away when it closes under the pointer', async () => {
    const app = (open) => (
      <SpeedDial ariaLabel="Add" open={open}>
        <Share />
      </SpeedDial>
    );
    const { rerender } = render(app(true));
    await userEvent.hover(screen.getByRole('menuitem'));
    expect(await screen.findByRole('tooltip')).toHaveTextContent('Share');
    rerender(app(false));
    await waitFor(() => expect(screen.queryByRole('tooltip')).toBeNull());
  });

  it('names an action by a label that always shows, which can be clicked too', async () => {
    const onClick = vi.fn();
    render(
      <SpeedDial ariaLabel="Add" open>
        <SpeedDialAction tooltipTitle="Copy" tooltipOpen tooltipPlacement="right" onClick={onClick} />
      </SpeedDial>,
    );
    expect(screen.getByRole('menuitem', { name: 'Copy' }).parentElement).toHaveClass(
      speedDialActionClasses.tooltipPlacementRight,
    );
    await userEvent.click(screen.getByText('Copy'));
    expect(onClick).toHaveBeenCalledOnce();
  });

  it('gives FabProps to its button, and shows openIcon while open', async () => {
    const [ref, onClick, onClose] = [createRef(), vi.fn(), vi.fn()];
    render(
      <SpeedDial
        ariaLabel="Add"
        open
        icon="+"
        openIcon="x"
        onClose={onClose}
        FabProps={{ ref, onClick, color: 'secondary' }}
      />,
    );
    await userEvent.click(screen.getByText('x'));
    expect(ref.current).toHaveClass('MuiFab-secondary');
    expect(onClick).toHaveBeenCalledOnce();
    expect(onClose).toHaveBeenCalledWith(expect.anything(), 'toggle');
  });

  it('has no button while hidden', () => {
    render(<SpeedDial ariaLabel="Add" hidden />);
    expect(screen.queryByRole('button', { hidden: true })).toBeNull();
  });
});
