import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { useClickAway, useDismiss } from '.';
import { skipBuiltInHandler } from '../mergeProps';

function Layer({ name, children, onKeyDown, ...options }) {
  const [open, setOpen] = useState(true);
  const ref = useRef(null);
  const close = () => setOpen(false);
  const { getLayerProps } = useDismiss({
    open,
    getElements: () => [ref.current],
    onEscape: close,
    onOutsidePress: close,
    ...options,
  });
  return (
    open && (
      <div {...getLayerProps({ ref, onKeyDown })} role="group" aria-label={name}>
        <button>{name}</button>
        {children}
      </div>
    )
  );
}
const shown = () => screen.queryAllByRole('group').map((layer) => layer.getAttribute('aria-label'));

describe('useDismiss', () => {
  it.each([true, false])('closes one layer for each Escape, innermost first; focus inside: %s', async (inside) => {
    render(
      <Layer name="a">
        <Layer name="b" />
      </Layer>,
      { wrapper: StrictMode },
    );
    if (inside) screen.getByText('a').focus();
    await userEvent.keyboard('{Escape}');
    expect(shown()).toEqual(['a']);
    await userEvent.keyboard('{Escape}');
    expect(shown()).toEqual([]);
  });

  it.each([{ isComposing: true }, { keyCode: 229 }])('leaves Escape to an input method: %o', (init) => {
    render(<Layer name="a" />);
    fireEvent.keyDown(screen.getByText('a'), { key: 'Escape', ...init });
    expect(shown()).toEqual(['a']);
  });

  it('leaves Escape to a control that stops it, and to a handler that skips it', () => {
    render(
      <>
        <Layer name="a">
          <input onKeyDown={(event) => event.stopPropagation()} />
        </Layer>
        <Layer name="b" onKeyDown={skipBuiltInHandler} />
      </>,
    );
    fireEvent.keyDown(screen.getByRole('textbox'), { key: 'Escape' });
    fireEvent.keyDown(screen.getByText('b'), { key: 'Escape' });
    expect(shown()).toEqual(['a', 'b']);
  });

  it('keeps Escape and presses from the layers under a modal one', async () => {
    render(
      <>
        <Layer name="a" />
        <Layer name="b" modal onEscape={undefined} onOutsidePress={undefined} />
      </>,
    );
    await userEvent.keyboard('{Escape}');
    await userEvent.click(document.body);
    expect(shown()).toEqual(['a', 'b']);
  });

  it('closes the layers above the one that is pressed', async () => {
    render(
      <>
        <Layer name="a" />
        <Layer name="b" />
        <Layer name="c" />
      </>,
    );
    await userEvent.click(screen.getByText('a'));
    expect(shown()).toEqual(['a']);
  });

  it('reports a press once to each layer', async () => {
    const onOutsidePress = vi.fn();
    render(
      <Layer name="a" onOutsidePress={onOutsidePress}>
        <Layer name="b" onOutsidePress={onOutsidePress} />
      </Layer>,
    );
    await userEvent.click(document.body);
    expect(onOutsidePress).toHaveBeenCalledTimes(2);
  });

  it('counts a portal as inside, and hears a press whose bubbling is stopped', async () => {
    render(
      <>
        <Layer name="a">{createPortal(<p>In</p>, document.body)}</Layer>
        <p onPointerDown={(event) => event.stopPropagation()}>Out</p>
      </>,
    );
    await userEvent.click(screen.getByText('In'));
    expect(shown()).toEqual(['a']);
    await userEvent.click(screen.getByText('Out'));
    expect(shown()).toEqual([]);
  });

  it('listens to the document only while open', () => {
    const [add, remove] = [vi.spyOn(document, 'addEventListener'), vi.spyOn(document, 'removeEventListener')];
    const keyCalls = (spy) => spy.mock.calls.filter(([type]) => type === 'keydown').length;
    const { rerender } = render(<Layer name="a" open={false} />);
    expect(keyCalls(add)).toBe(0);
    rerender(<Layer name="a" open />);
    rerender(<Layer name="a" open={false} />);
    expect([keyCalls(add), keyCalls(remove)]).toEqual([1, 1]);
  });
});

function Watched({ children, ...options }) {
  return <div {...useClickAway(options).getRootProps()}>Inside{children}</div>;
}

describe('useClickAway', () => {
  it.each([
    [false, 1],
    [true, 2],
  ])('with disableReactTree %s, reports %i of three clicks', async (disableReactTree, count) => {
    const onClickAway = vi.fn();
    render(<Watched {...{ onClickAway, disableReactTree }}>{createPortal(<p>Portal</p>, document.body)}</Watched>);
    for (const target of [screen.getByText('Inside'), screen.getByText('Portal'), document.body])
      await userEvent.click(target);
    expect(onClickAway).toHaveBeenCalledTimes(count);
  });

  it('ignores the click that mounts it', () => {
    const onClickAway = vi.fn();
    const { container, rerender } = render(<div />);
    container.addEventListener('click', () => rerender(<Watched onClickAway={onClickAway} />));
    container.click();
    expect(screen.getByText('Inside')).toBeVisible();
    expect(onClickAway).not.toHaveBeenCalled();
  });

  it('reports a tap, but not a scroll', () => {
    const onClickAway = vi.fn();
    render(<Watched onClickAway={onClickAway} />);
    fireEvent.touchMove(document.body);
    fireEvent.touchEnd(document.body);
    expect(onClickAway).not.toHaveBeenCalled();
    fireEvent.touchEnd(document.body);
    expect(onClickAway).toHaveBeenCalledOnce();
  });

  it('listens for the chosen events only', () => {
    const onClickAway = vi.fn();
    render(<Watched onClickAway={onClickAway} mouseEvent="onMouseDown" touchEvent={false} />);
    for (const fire of [fireEvent.click, fireEvent.touchEnd, fireEvent.mouseDown]) fire(document.body);
    expect(onClickAway.mock.calls.map(([event]) => event.type)).toEqual(['mousedown']);
  });
});
