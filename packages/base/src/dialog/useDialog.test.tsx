import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { useDialog } from '.';

function Dialog({ title = 'Title', children, ...options }) {
  const dialog = useDialog(options);
  return dialog.renderPortal(
    <div {...dialog.getRootProps()} hidden={dialog.exited}>
      <div {...dialog.getBackdropProps()} data-testid="backdrop" />
      <div {...dialog.getGuardProps('start')} />
      <div {...dialog.getContainerProps()} data-testid="container">
        <div {...dialog.getDialogProps()}>
          <h2 {...dialog.getTitleProps()}>{title}</h2>
          {children}
        </div>
      </div>
      <div {...dialog.getGuardProps('end')} />
    </div>,
  );
}

function Opener({ name = 'Open', ...props }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>{name}</button>
      <Dialog open={open} onClose={() => setOpen(false)} {...props} />
    </>
  );
}

const button = (name) => screen.getByRole('button', { name });
const MODES = [{}, { disablePortal: true }, { keepMounted: true }];

describe('useDialog', () => {
  it('is named by its title, and reports why it should close', async () => {
    const onClose = vi.fn();
    render(<Dialog open onClose={onClose} />);
    await userEvent.click(screen.getByRole('dialog', { name: 'Title' }));
    await userEvent.keyboard('{Escape}');
    await userEvent.click(screen.getByTestId('backdrop'));
    await userEvent.click(screen.getByTestId('container'));
    expect(onClose.mock.calls.map(([, reason]) => reason)).toEqual(['escapeKeyDown', 'backdropClick', 'backdropClick']);
  });

  it('stays open after a drag between itself and its container', () => {
    const onClose = vi.fn();
    render(<Dialog open onClose={onClose} />);
    const [dialog, container] = [screen.getByRole('dialog'), screen.getByTestId('container')];
    for (const [from, to] of [
      [dialog, container],
      [container, dialog],
    ]) {
      fireEvent.mouseDown(from);
      fireEvent.mouseUp(to);
      fireEvent.click(container);
    }
    expect(onClose).not.toHaveBeenCalled();
  });

  it.each(MODES)('never has the focus in a hidden subtree, and returns it: %o', async (mode) => {
    render(<Opener {...mode} />, { wrapper: StrictMode });
    const faults = [];
    const check = () => document.activeElement.closest('[aria-hidden="true"]') && faults.push(document.activeElement);
    const { setAttribute } = Element.prototype;
    vi.spyOn(Element.prototype, 'setAttribute').mockImplementation(function (...args) {
      setAttribute.apply(this, args);
      check();
    });
    document.addEventListener('focus', check, true);
    await userEvent.click(button('Open'));
    expect(screen.getByRole('dialog')).toHaveFocus();
    expect(screen.queryByRole('button')).toBeNull();
    await userEvent.keyboard('{Escape}');
    document.removeEventListener('focus', check, true);
    expect(button('Open')).toHaveFocus();
    expect(faults).toEqual([]);
  });

  it.each([{}, { disablePortal: true }])(
    'leaves the focus to an autoFocus field, and still returns it: %o',
    async (mode) => {
      const app = (open) => (
        <>
          <button>Open</button>
          {open && (
            <Dialog open {...mode}>
              <input autoFocus />
            </Dialog>
          )}
        </>
      );
      const { rerender } = render(app(false), { wrapper: StrictMode });
      button('Open').focus();
      rerender(app(true));
      expect(screen.getByRole('textbox')).toHaveFocus();
      rerender(app(false));
      expect(button('Open')).toHaveFocus();
    },
  );

  it('wraps Tab at both ends, past what Tab does not stop on', async () => {
    render(
      <Dialog open>
        <button disabled>Off</button>
        <button>First</button>
        <input type="radio" name="size" defaultChecked aria-label="Last" />
        <input type="radio" name="size" aria-label="Unchecked" />
        <button hidden>Hidden</button>
      </Dialog>,
    );
    await userEvent.tab({ shift: true });
    expect(screen.getByLabelText('Last')).toHaveFocus();
    await userEvent.tab();
    expect(button('First')).toHaveFocus();
  });

  it('follows positive tab indexes without leaving', async () => {
    render(
      <>
        <button tabIndex={2}>Page</button>
        <Dialog open>
          <button>b</button>
          <button tabIndex={1}>a</button>
        </Dialog>
      </>,
    );
    for (const name of ['a', 'b', 'a']) {
      await userEvent.tab();
      expect(button(name)).toHaveFocus();
    }
  });

  it('takes back focus that goes outside, but not into a portal of its own', () => {
    render(
      <>
        <input data-testid="page" />
        <Dialog open>{createPortal(<input data-testid="own" />, document.body)}</Dialog>
      </>,
    );
    act(() => screen.getByTestId('page').focus());
    expect(screen.getByRole('dialog')).toHaveFocus();
    act(() => screen.getByTestId('own').focus());
    expect(screen.getByTestId('own')).toHaveFocus();
  });

  it('takes the focus when the focused element is removed', async () => {
    function Vanishing() {
      const [shown, setShown] = useState(true);
      return shown && <button onClick={() => setShown(false)}>Go</button>;
    }
    render(
      <Dialog open>
        <Vanishing />
      </Dialog>,
    );
    await userEvent.click(button('Go'));
    await waitFor(() => expect(screen.getByRole('dialog')).toHaveFocus());
  });

  it.each(MODES)('closes nested dialogs one by one: %o', async (mode) => {
    render(
      <Opener {...mode}>
        <Opener name="More" title="Inner" {...mode} />
      </Opener>,
    );
    await userEvent.click(button('Open'));
    await userEvent.click(button('More'));
    expect(screen.getByRole('dialog', { name: 'Inner' })).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(button('More')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(button('Open')).toHaveFocus();
  });

  it.each(MODES)('puts a dialog that opens with its parent on top: %o', (mode) => {
    render(
      <Dialog open {...mode}>
        <Dialog open title="Inner" {...mode} />
      </Dialog>,
    );
    expect(screen.getByRole('dialog', { name: 'Inner' })).toHaveFocus();
  });

  it('with disablePortal, hides the siblings of its ancestors and none of them', () => {
    render(
      <main>
        <nav>Links</nav>
        <section>
          <p>Text</p>
          <Dialog open disablePortal />
        </section>
      </main>,
    );
    expect(screen.getByRole('dialog').closest('[aria-hidden]')).toBeNull();
    expect([screen.queryByRole('navigation'), screen.queryByRole('paragraph')]).toEqual([null, null]);
  });

  it('keeps live regions announced', () => {
    render(
      <main>
        <button>Page</button>
        <div role="status" aria-live="polite" />
        <Dialog open />
      </main>,
    );
    expect(screen.getByRole('status')).toBeInTheDocument();
    expect(screen.queryByRole('button')).toBeNull();
  });

  it('restores the page, whatever the order of opening, closing and unmounting', () => {
    const states = fc.array(fc.constantFrom('open', 'closed', 'gone'), { minLength: 3, maxLength: 3 });
    const app = (step) => (
      <>
        <button>Page</button>
        <p aria-hidden="false" />
        {step.map(
          (state, index) => state !== 'gone' && <Dialog key={index} open={state === 'open'} {...MODES[index]} />,
        )}
      </>
    );
    document.body.style.cssText = 'overflow-x: clip; padding-right: 3px;';
    fc.assert(
      fc.property(fc.array(states, { maxLength: 5 }), (steps) => {
        const { container, rerender, unmount } = render(app([]));
        const before = container.outerHTML;
        container.firstChild.focus();
        for (const step of steps) {
          rerender(app(step));
          expect(document.body.style.overflow === 'hidden').toBe(step.includes('open'));
          expect(document.activeElement.closest('[aria-hidden="true"]')).toBeNull();
          expect(Boolean(document.activeElement.closest('[role="dialog"]'))).toBe(step.includes('open'));
        }
        rerender(app([]));
        expect(container.outerHTML).toBe(before);
        expect(container.firstChild).toHaveFocus();
        expect(document.body.style.cssText.split('; ').length).toBe(2);
        expect(document.body.style).toMatchObject({ overflowX: 'clip', paddingRight: '3px' });
        unmount();
        container.remove();
      }),
      { seed: 1, numRuns: 60 },
    );
    document.body.removeAttribute('style');
  });
});
