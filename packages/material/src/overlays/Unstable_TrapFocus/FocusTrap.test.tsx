import { captureConsole } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it } from 'vitest';
import FocusTrap from '.';

const app = (props) => (
  <>
    <button>Page</button>
    <FocusTrap open {...props}>
      <div role="group">
        <button>First</button>
        <button>Last</button>
      </div>
    </FocusTrap>
  </>
);
const focus = (text) => act(() => screen.getByText(text).focus());

describe('FocusTrap', () => {
  it('with disableAutoFocus, traps once Tab has come in, and returns to where it came from', async () => {
    const { rerender } = render(app({ disableAutoFocus: true }));
    for (const text of ['Page', 'First', 'Last', 'First']) {
      await userEvent.tab();
      expect(screen.getByText(text)).toHaveFocus();
    }
    rerender(app({ open: false }));
    expect(screen.getByText('Page')).toHaveFocus();
  });

  it.each([{ disableEnforceFocus: true }, { isEnabled: () => false }])('lets the focus out with %o', (props) => {
    render(app(props));
    expect(screen.getByRole('group')).toHaveFocus();
    focus('Page');
    expect(screen.getByText('Page')).toHaveFocus();
  });

  it('with disableEnforceFocus, still takes Tab round, and lets it back in from the page', async () => {
    render(app({ disableEnforceFocus: true }));
    focus('Last');
    await userEvent.tab();
    expect(screen.getByText('First')).toHaveFocus();
    await userEvent.tab({ shift: true });
    expect(screen.getByText('Last')).toHaveFocus();
    focus('Page');
    await userEvent.tab();
    expect(screen.getByText('First')).toHaveFocus();
  });

  it('wraps to what getTabbable lists', async () => {
    render(app({ getTabbable: (root) => [root.firstChild] }));
    await userEvent.tab({ shift: true });
    expect(screen.getByText('First')).toHaveFocus();
  });

  it('leaves the focus with disableRestoreFocus', () => {
    const { rerender } = render(app({ open: false }));
    focus('Page');
    rerender(app({ disableRestoreFocus: true }));
    rerender(app({ disableRestoreFocus: true, open: false }));
    expect(screen.getByRole('group')).toHaveFocus();
  });

  it('warns of a child that takes no ref', () => {
    const messages = captureConsole();
    const NoRef = () => <p />;
    render(
      <FocusTrap open>
        <NoRef />
      </FocusTrap>,
    );
    expect(messages.join()).toMatch(/FocusTrap got no DOM element.*forwardRef/);
  });
});
