import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useTooltip } from '.';
import { useDismiss } from '../primitives/dismiss';

function Hint({ title = 'Save', trigger = {}, children = null, ...options }) {
  const { open, getTriggerProps, getTooltipProps } = useTooltip({ title, ...options });
  return (
    <>
      <button {...getTriggerProps(trigger)}>Go{children}</button>
      {open && <div {...getTooltipProps()}>{title}</div>}
    </>
  );
}

const mount = (element) => render(element, { wrapper: StrictMode });
const button = (index = 0) => screen.getAllByRole('button')[index];
const tooltip = () => screen.queryByRole('tooltip');
const wait = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds));

async function expectAfter(milliseconds, shows) {
  await wait(milliseconds - 1);
  expect(tooltip() !== null).toBe(!shows);
  await wait(1);
  expect(tooltip() !== null).toBe(shows);
}

async function hovered(element, pointer = {}) {
  const view = mount(element);
  fireEvent.mouseOver(button(), pointer);
  await wait(100);
  expect(tooltip()).not.toBeNull();
  return view;
}

beforeEach(() => void vi.useFakeTimers());

describe('useTooltip', () => {
  it.each([
    ['hover', 'mouseLeave', () => fireEvent.mouseOver(button()), () => fireEvent.mouseLeave(button()), 100, 30],
    ['focus', 'blur', () => act(() => button().focus()), () => act(() => button().blur()), 100, 30],
    ['longPress', 'touchEnd', () => fireEvent.touchStart(button()), () => fireEvent.touchEnd(button()), 700, 1500],
  ])('opens on %s and closes on %s, after their delays', async (opening, closing, enter, leave, inDelay, outDelay) => {
    const onOpenChange = vi.fn();
    mount(<Hint leaveDelay={30} onOpenChange={onOpenChange} />);
    enter();
    await expectAfter(inDelay, true);
    leave();
    await expectAfter(outDelay, false);
    expect(onOpenChange.mock.calls.map(([open, , reason]) => [open, reason])).toEqual([
      [true, opening],
      [false, closing],
    ]);
  });

  it.each([
    ['disableHoverListener', () => fireEvent.mouseOver(button())],
    ['disableFocusListener', () => act(() => button().focus())],
    ['disableTouchListener', () => fireEvent.touchStart(button())],
  ])('obeys %s', async (option, enter) => {
    mount(<Hint {...{ [option]: true }} />);
    enter();
    await wait(1000);
    expect(tooltip()).toBeNull();
  });

  it('stays closed for a tap, and for the mouse events that follow it', async () => {
    mount(<Hint />);
    for (const type of ['touchStart', 'touchEnd', 'mouseOver']) fireEvent[type](button());
    await wait(800);
    expect(tooltip()).toBeNull();
  });

  it('stays closed for a finger that scrolls, and lets text be selected again', async () => {
    mount(<Hint />);
    fireEvent.touchStart(button(), { touches: [{ clientX: 5, clientY: 5 }] });
    expect(document.body.style.WebkitUserSelect).toBe('none');
    fireEvent.touchMove(button(), { touches: [{ clientX: 5, clientY: 50 }] });
    await wait(800);
    expect(tooltip()).toBeNull();
    expect(document.body.style.WebkitUserSelect).toBe('');
  });

  it.each([
    [700, 20],
    [800, 100],
  ])('%i ms after one has closed, opens the next in %i ms', async (pause, delay) => {
    await hovered([<Hint key="a" />, <Hint key="b" enterNextDelay={20} />]);
    fireEvent.mouseLeave(button());
    await wait(pause);
    fireEvent.mouseOver(button(1));
    await expectAfter(delay, true);
  });

  it.each([
    [{}, true],
    [{ disableInteractive: true }, false],
    [{ followCursor: true }, false],
  ])('with %j, stays under a pointer that moves on to it: %s', async (options, stays) => {
    await hovered(<Hint {...options} />);
    fireEvent.mouseLeave(button());
    fireEvent.mouseOver(tooltip());
    await wait(500);
    expect(tooltip() !== null).toBe(stays);
  });

  it.each([
    [{}, 0],
    [{ open: true }, 1],
  ])('with %j, lets %i Escape through to the layer below', async (options, count) => {
    const onEscape = vi.fn();
    function Layer() {
      useDismiss({ open: true, onEscape });
      return <Hint {...options} />;
    }
    await hovered(<Layer />);
    fireEvent.keyDown(document.body, { key: 'Escape' });
    expect(onEscape).toHaveBeenCalledTimes(count);
    expect(screen.queryAllByRole('tooltip')).toHaveLength(count);
  });

  it('closes once its trigger has scrolled from under the pointer', async () => {
    await hovered(<Hint />, { clientX: 10, clientY: 30 });
    const scrollTo = async (top) => {
      button().getBoundingClientRect = () => ({ left: 0, right: 50, top, bottom: top + 20, width: 50, height: 20 });
      fireEvent.scroll(button().parentElement);
      await wait(0);
    };
    await scrollTo(15);
    expect(tooltip()).not.toBeNull();
    await scrollTo(5);
    expect(tooltip()).toBeNull();
  });

  it('stays through a scroll when the keyboard opened it', async () => {
    mount(<Hint />);
    act(() => button().focus());
    await wait(100);
    fireEvent.scroll(document);
    await wait(0);
    expect(tooltip()).not.toBeNull();
  });

  it('closes when its trigger is disabled', async () => {
    const { rerender } = await hovered(<Hint />);
    rerender(<Hint trigger={{ disabled: true }} />);
    expect(tooltip()).toBeNull();
  });

  it('does not take a portal inside the trigger for the trigger', async () => {
    await hovered(<Hint>{createPortal(<p>Menu</p>, document.body)}</Hint>);
    fireEvent.mouseOver(screen.getByText('Menu'));
    await wait(500);
    expect(tooltip()).toBeNull();
  });

  it('leaves no timer behind', async () => {
    const { unmount } = mount(<Hint />);
    fireEvent.mouseOver(button());
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('names its trigger with text, or with markup while open', async () => {
    const { rerender } = mount(<Hint />);
    expect(button()).toHaveAccessibleName('Save');
    rerender(<Hint title={<b>Bold</b>} />);
    expect(button()).toHaveAccessibleName('Go');
    fireEvent.mouseOver(button());
    await wait(100);
    expect(button()).toHaveAccessibleName('Bold');
  });

  it("describes its trigger, beside the trigger's own description and without the browser's tooltip", async () => {
    mount(<Hint describeChild id="hint" trigger={{ 'aria-describedby': 'own' }} />);
    expect(button()).toHaveAttribute('title', 'Save');
    fireEvent.mouseOver(button());
    expect(button()).not.toHaveAttribute('title');
    await wait(100);
    expect(button()).toHaveAttribute('aria-describedby', 'own hint');
    fireEvent.mouseLeave(button());
    await wait(0);
    expect(button()).toHaveAttribute('title', 'Save');
  });
});
