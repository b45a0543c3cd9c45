import { captureConsole } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useSnackbar, useSnackbarQueue } from '.';
import { reduceQueue } from './queueState';

const tick = (time) => act(() => vi.advanceTimersByTime(time));
beforeEach(() => void vi.useFakeTimers());

describe('useSnackbar', () => {
  function Toast(props) {
    const { present, getRootProps } = useSnackbar({ open: true, ...props });
    return (
      present && (
        <div {...getRootProps()}>
          <button>Undo</button>
        </div>
      )
    );
  }
  function mount(props) {
    const reasons = [];
    const app = (more) => (
      <Toast autoHideDuration={1000} onClose={(_, reason) => reasons.push(reason)} {...props} {...more} />
    );
    const view = render(app(), { wrapper: StrictMode });
    return {
      reasons,
      unmount: view.unmount,
      update: (more) => view.rerender(app(more)),
      undo: screen.getByRole('button'),
    };
  }

  it('times out once, however often it renders', () => {
    const { reasons, update } = mount();
    tick(999);
    update();
    expect(reasons).toEqual([]);
    tick(1);
    expect(reasons).toEqual(['timeout']);
  });

  it.each([null, Infinity])('stays with a duration of %s', (autoHideDuration) => {
    const { reasons, undo } = mount({ autoHideDuration, resumeHideDuration: 1 });
    fireEvent.mouseEnter(undo);
    fireEvent.mouseLeave(undo);
    tick(1e6);
    expect(reasons).toEqual([]);
  });

  it.each([
    [undefined, 500],
    [20, 20],
  ])('waits until hover, focus and window blur have all ended (resume: %s)', (resumeHideDuration, time) => {
    const { reasons, undo } = mount({ resumeHideDuration });
    fireEvent.mouseEnter(undo);
    act(() => undo.focus());
    fireEvent.blur(window);
    for (const end of [() => fireEvent.mouseLeave(undo), () => act(() => undo.blur()), () => fireEvent.focus(window)]) {
      tick(5000);
      end();
    }
    tick(time - 1);
    expect(reasons).toEqual([]);
    tick(1);
    expect(reasons).toEqual(['timeout']);
  });

  it('forgets a hover when it closes, and leaves no timer when unmounted during a pause', () => {
    const { reasons, undo, update, unmount } = mount();
    fireEvent.mouseEnter(undo);
    update({ open: false });
    update();
    tick(1000);
    expect(reasons).toEqual(['timeout']);
    fireEvent.blur(window);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('asks to close for Escape and for a click outside, but not for one inside', () => {
    const { reasons, undo } = mount();
    fireEvent.click(undo);
    fireEvent.keyDown(document.body, { key: 'Escape', isComposing: true });
    fireEvent.keyDown(document.body, { key: 'Escape' });
    fireEvent.click(document.body);
    expect(reasons).toEqual(['escapeKeyDown', 'clickaway']);
  });

  it('lets the oldest keep Escape from the others', () => {
    const second = vi.fn();
    render(
      <>
        <Toast onClose={(event) => event.preventDefault()} />
        <Toast onClose={second} />
      </>,
    );
    fireEvent.keyDown(document.body, { key: 'Escape' });
    expect(second).not.toHaveBeenCalled();
  });
});

describe('useSnackbarQueue', () => {
  let actions;
  function Toasts(props) {
    const queue = useSnackbarQueue({ autoHideDuration: 1000, ...props });
    actions = queue.actions;
    return (
      <div {...queue.getRegionProps()}>
        {queue.items.map(({ id, data }) => (
          <button key={id} {...queue.getItemProps(id)}>
            {data.text}
          </button>
        ))}
      </div>
    );
  }
  const shown = () => [...document.querySelectorAll('[aria-live=polite] > *')].map((item) => item.textContent).join('');
  const show = (texts, more) => act(() => [...texts].forEach((text) => actions.show({ text, ...more }, text)));

  it('starts the time of a waiting message only once it is shown', () => {
    render(<Toasts limit={2} />, { wrapper: StrictMode });
    show('a');
    tick(400);
    show('bc');
    expect(shown()).toBe('ab');
    const later = [600, 400, 599, 1].map((time) => (tick(time), shown()));
    expect(later).toEqual(['bc', 'c', 'c', '']);
  });

  const setVisibility = (state) => {
    vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
    fireEvent(document, new Event('visibilitychange'));
  };
  it.each([
    ['hover', fireEvent.mouseEnter, fireEvent.mouseLeave],
    ['focus', (item) => act(() => item.focus()), (item) => act(() => item.blur())],
    ['a hidden tab', () => setVisibility('hidden'), () => setVisibility('visible')],
  ])('keeps the time that is left during %s', (_, start, end) => {
    render(<Toasts />);
    show('ab');
    tick(700);
    start(screen.getByText('a'));
    tick(5000);
    end(screen.getByText('a'));
    tick(299);
    expect(shown()).toBe('ab');
    tick(1);
    expect(shown()).toBe('');
  });

  it('closes the focused message on Escape, gives focus back, and lets the others time out', () => {
    const onClose = vi.fn();
    render(
      <>
        <input autoFocus />
        <Toasts />
      </>,
    );
    show('ab', { onClose });
    fireEvent.mouseEnter(screen.getByText('a'));
    act(() => screen.getByText('a').focus());
    fireEvent.keyDown(document.activeElement, { key: 'Escape' });
    expect(screen.getByRole('textbox')).toHaveFocus();
    tick(1000);
    expect(onClose.mock.calls).toEqual([['escapeKeyDown'], ['timeout']]);
  });

  it('updates in place, with a fresh time', () => {
    render(<Toasts />);
    show('ab');
    tick(900);
    act(() => actions.update('a', { text: 'A' }));
    expect(shown()).toBe('Ab');
    tick(999);
    expect(shown()).toBe('A');
  });

  it('dismisses all, those that wait included', () => {
    const onClose = vi.fn();
    render(<Toasts limit={1} />);
    show('ab', { onClose });
    act(() => actions.dismiss());
    expect([shown(), onClose.mock.calls]).toEqual(['', [['dismiss'], ['dismiss']]]);
  });

  it('warns of a limit under 1, and follows a limit that grows', () => {
    const messages = captureConsole();
    const { rerender } = render(<Toasts limit={0} />);
    show('ab');
    expect([shown(), messages.join()]).toEqual(['a', expect.stringContaining('`limit` of 0')]);
    rerender(<Toasts limit={2} />);
    expect(shown()).toBe('ab');
  });

  it('never shows more than the limit, repeats an id, or keeps a message waiting beside a free place', () => {
    const type = fc.constantFrom('show', 'show', 'update', 'dismiss', 'remove');
    const action = fc.record({ type, id: fc.nat(5), data: fc.constant({}), animated: fc.boolean() });
    fc.assert(
      fc.property(fc.array(action, { maxLength: 30, size: 'max' }), fc.integer({ min: 1, max: 3 }), (steps, limit) => {
        const state = steps.reduce((queue, step) => reduceQueue(queue, step, limit), []);
        expect(state.map(({ phase }) => phase === 'waiting')).toEqual(state.map((_, index) => index >= limit));
        expect(new Set(state.map(({ id }) => id)).size).toBe(state.length);
      }),
      { seed: 1 },
    );
  });
});
