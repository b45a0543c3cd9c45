import { act, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { startTransition } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useTransition } from '.';
import { usePresence } from '../presence';

function Box(props) {
  const { status, ref } = useTransition(props);
  return status === 'unmounted' ? null : <output ref={ref}>{status}</output>;
}

const shown = () => screen.queryByRole('status')?.textContent ?? 'unmounted';
const tick = (time) => act(() => vi.advanceTimersByTime(time));
beforeEach(() => void vi.useFakeTimers());

describe('useTransition', () => {
  it('turns round while its end still waits to be rendered', () => {
    const onExit = vi.fn();
    let end;
    const box = (open) => <Box in={open} appear addEndListener={(_node, done) => (end = done)} onExit={onExit} />;
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    act(() => root.render(box(true)));
    act(() => {
      startTransition(end);
      flushSync(() => root.render(box(false)));
    });
    const status = shown();
    act(() => root.unmount());
    expect(status).toBe('exiting');
    expect(onExit).toHaveBeenCalledOnce();
  });

  it.each([
    [{}, 'exited'],
    [{ in: true }, 'entered'],
    [{ in: true, appear: true }, 'entering'],
    [{ mountOnEnter: true }, 'unmounted'],
    [{ unmountOnExit: true }, 'unmounted'],
  ])('starts with %o as %s', (props, status) => {
    render(<Box {...props} />);
    expect(shown()).toBe(status);
  });

  it('stays mounted after an exit with mountOnEnter', () => {
    const { rerender } = render(<Box in mountOnEnter />);
    rerender(<Box mountOnEnter />);
    tick(0);
    expect(shown()).toBe('exited');
  });

  it('reports only the end of a direction that is turned off, with the element still in the page', () => {
    const [onExit, seen] = [vi.fn(), []];
    const props = { exit: false, unmountOnExit: true, onExit, onExited: (node) => seen.push(node.isConnected) };
    render(<Box in {...props} />).rerender(<Box {...props} />);
    expect([shown(), seen, onExit.mock.calls]).toEqual(['unmounted', [true], []]);
  });

  it('uses the appear timeout on mount', () => {
    render(<Box in appear timeout={{ appear: 50, enter: 10 }} />);
    tick(49);
    expect(shown()).toBe('entering');
    tick(1);
    expect(shown()).toBe('entered');
  });

  it('waits for addEndListener, and ignores the `done` of a transition that was turned round', () => {
    const ends = [];
    const addEndListener = (_node, done) => ends.push(done);
    const { rerender } = render(<Box in appear addEndListener={addEndListener} />);
    rerender(<Box addEndListener={addEndListener} />);
    tick(1000);
    act(ends[0]);
    expect(shown()).toBe('exiting');
    act(ends[1]);
    expect(shown()).toBe('exited');
  });

  it('calls the latest callback, and leaves no timer behind', () => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const { rerender, unmount } = render(<Box in appear timeout={10} onEntered={stale} />);
    rerender(<Box in timeout={10} onEntered={fresh} />);
    tick(10);
    expect([stale.mock.calls.length, fresh.mock.calls.length]).toEqual([0, 1]);
    rerender(<Box timeout={10} />);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('ends as last requested, and reports only transitions that ran their time', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(150), { minLength: 1, maxLength: 6 }), (pauses) => {
        const [ends, expected] = [[], []];
        const props = { timeout: 100, onEntered: () => ends.push('entered'), onExited: () => ends.push('exited') };
        const { rerender, unmount } = render(<Box {...props} />);
        [...pauses, 100].forEach((pause, index) => {
          rerender(<Box in={index % 2 === 0} {...props} />);
          tick(pause);
          if (pause >= 100) expected.push(index % 2 === 0 ? 'entered' : 'exited');
        });
        expect([shown(), ends]).toEqual([expected.at(-1), expected]);
        unmount();
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe('usePresence', () => {
  function Panel({ open }) {
    const { present, getRootProps } = usePresence({ open });
    return present && <output {...getRootProps()}>here</output>;
  }

  it('keeps the element until its finite animations end', async () => {
    const { rerender } = render(<Panel open />);
    expect(screen.getByRole('status')).toHaveAttribute('data-open');
    let finish;
    const animation = (endTime, finished) => ({ effect: { getComputedTiming: () => ({ endTime }) }, finished });
    screen.getByRole('status').getAnimations = () => [
      animation(100, new Promise((resolve) => (finish = resolve))),
      animation(Infinity, new Promise(() => {})),
    ];
    rerender(<Panel open={false} />);
    tick(1000);
    expect(screen.getByRole('status')).toHaveAttribute('data-status', 'exiting');
    await act(async () => finish());
    expect(shown()).toBe('unmounted');
  });
});
