import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { usePopover } from '.';
import { Portal } from '../primitives/portal';

function Popover({ label = 'Filters', children = null, ...options }) {
  const { open, getTriggerProps, getPopupProps, getCloseProps, getGuardProps } = usePopover(options);
  return (
    <>
      <button {...getTriggerProps()}>{label}</button>
      {open && (
        <Portal disablePortal={!options.portal}>
          <span {...getGuardProps('start')} />
          <div {...getPopupProps({ 'aria-label': label })}>
            {children}
            <button {...getCloseProps()}>Close {label}</button>
          </div>
          <span {...getGuardProps('end')} />
        </Portal>
      )}
    </>
  );
}

const button = (name) => screen.getByRole('button', { name });
const dialog = (name = 'Filters') => screen.queryByRole('dialog', { name });

async function opened(props = {}) {
  const onOpenChange = vi.fn();
  const page = [<Popover key="a" onOpenChange={onOpenChange} {...props} />, <button key="b">After</button>];
  render(page, { wrapper: StrictMode });
  await userEvent.click(button('Filters'));
  return () => onOpenChange.mock.calls.map(([open, , reason]) => `${open} ${reason}`);
}

describe('usePopover', () => {
  it.each([false, true])('opens beside its trigger and takes the focus (portal: %s)', async (portal) => {
    await opened({ portal, placement: 'top' });
    expect(dialog()).toHaveFocus();
    expect(dialog()).toHaveAttribute('data-popper-placement', 'top');
    expect(button('Filters')).toHaveAttribute('aria-expanded', 'true');
    expect(button('Filters')).toHaveAttribute('aria-controls', dialog().id);
  });

  it.each([
    ['escapeKeyDown', () => userEvent.keyboard('{Escape}'), 'Filters'],
    ['triggerClick', () => userEvent.click(button('Filters')), 'Filters'],
    ['closeClick', () => userEvent.click(button('Close Filters')), 'Filters'],
    ['outsidePress', () => userEvent.click(button('After')), 'After'],
    ['focusOut', () => userEvent.keyboard('{Tab}{Tab}'), 'After'],
  ])('closes once for %s', async (reason, act, focused) => {
    const changes = await opened();
    await act();
    expect(dialog()).toBeNull();
    expect(changes()).toEqual(['true triggerClick', `false ${reason}`]);
    expect(button(focused)).toHaveFocus();
  });

  it('leaves the focus to an autoFocus field, and still gives it back', async () => {
    await opened({ portal: true, children: <input autoFocus /> });
    expect(screen.getByRole('textbox')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(button('Filters')).toHaveFocus();
  });

  it('keeps Tab inside with trapFocus', async () => {
    await opened({ trapFocus: true });
    await userEvent.keyboard('{Tab}{Tab}');
    expect(button('Close Filters')).toHaveFocus();
  });

  it('counts a nested popover as inside, and closes one level for each Escape', async () => {
    await opened({ children: <Popover label="More" portal /> });
    await userEvent.click(button('More'));
    await userEvent.click(dialog('More'));
    await userEvent.keyboard('{Escape}');
    expect(dialog('More')).toBeNull();
    expect(button('More')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(dialog()).toBeNull();
  });

  it('only asks while controlled', async () => {
    const changes = await opened({ open: false });
    expect(changes()).toEqual(['true triggerClick']);
    expect(dialog()).toBeNull();
  });
});
