import { describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import SnackbarProvider, { snackbarProviderClasses as classes, useSnackbars } from '.';

function Greeter() {
  const { show } = useSnackbars();
  useEffect(() => void show('Hello', { id: 'hello' }), [show]);
  return null;
}

describeConformance(
  <SnackbarProvider>
    <Greeter />
  </SnackbarProvider>,
  {
    name: 'MuiSnackbarProvider',
    classes,
    tag: 'div',
    parts: ['item'],
    slots: ['root', 'transition', 'item', 'content'],
  },
);

describe('SnackbarProvider', () => {
  let snackbars;
  const User = vi.fn(() => void (snackbars = useSnackbars()));
  const tick = (time) => act(() => vi.advanceTimersByTime(time));
  const region = () => document.querySelector('[aria-live=polite]');
  beforeEach(() => void vi.useFakeTimers());

  it('fills a place once its message has animated out, and never renders its users again', () => {
    User.mockClear();
    render(
      <SnackbarProvider limit={1} autoHideDuration={1000}>
        <User />
      </SnackbarProvider>,
    );
    expect(region()).toBeEmptyDOMElement();
    act(() => ['One', 'Two'].forEach((text) => snackbars.show(text)));
    const seen = [1000, 194, 1, 1000, 195].map((time) => (tick(time), region().textContent));
    expect(seen).toEqual(['One', 'One', 'Two', 'Two', '']);
    expect(User).toHaveBeenCalledOnce();
  });

  it('updates a message, whose action can dismiss it', () => {
    render(
      <SnackbarProvider>
        <User />
      </SnackbarProvider>,
    );
    const action = (id) => <button onClick={() => snackbars.dismiss(id)}>Close</button>;
    act(() => void snackbars.show('Saving', { id: 0, autoHideDuration: null }));
    tick(1e6);
    act(() => snackbars.update(0, { message: 'Saved', action }));
    expect(screen.getByRole('region', { name: 'Notifications' })).toHaveTextContent('Saved');
    expect(screen.queryByRole('alert')).toBeNull();
    fireEvent.click(screen.getByRole('button'));
    tick(195);
    expect(region()).toBeEmptyDOMElement();
  });

  it('brings back a message that is shown again as it leaves', () => {
    render(
      <SnackbarProvider>
        <User />
      </SnackbarProvider>,
    );
    const show = () => act(() => void snackbars.show(<p>Offline</p>, { id: 'net', bare: true }));
    show();
    act(() => snackbars.dismiss('net'));
    tick(100);
    show();
    tick(1000);
    expect(screen.getByText('Offline').parentElement).toHaveClass(classes.item);
  });

  it('says when there is no provider', () => {
    expect(() => renderToString(<User />)).toThrow('Wrap the app in <SnackbarProvider>');
  });
});
