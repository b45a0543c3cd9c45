import { createTheme, ThemeProvider } from '@lamella/material/styles';
import { captureConsole, describeConformance } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import { createRef, StrictMode, useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import Popper, { popperClasses as classes } from '.';

const anchored = { anchorEl: () => document.body, open: true };
const popper = () => screen.queryByRole('tooltip');

describeConformance(<Popper {...anchored}>Content</Popper>, { name: 'MuiPopper', classes, tag: 'div' });

describe('Popper', () => {
  it('renders in the body while open, or in place with disablePortal', () => {
    const { container, rerender } = render(<Popper {...anchored} open={false} />);
    expect(popper()).toBeNull();
    rerender(<Popper {...anchored} />);
    expect(popper().parentElement).toBe(document.body);
    rerender(<Popper {...anchored} disablePortal />);
    expect(popper().parentElement).toBe(container);
    expect(popper()).toHaveAttribute('data-popper-placement', 'bottom');
  });

  it("renders in the anchor's document", () => {
    const { container } = render(<iframe title="frame" />);
    const { body } = container.querySelector('iframe').contentDocument;
    const { unmount } = render(<Popper open anchorEl={body} children="Content" />);
    expect(body.textContent).toBe('Content');
    unmount();
  });

  it('stays hidden and idle with keepMounted', () => {
    const popperRef = createRef();
    render(<Popper {...anchored} open={false} keepMounted popperRef={popperRef} children="Content" />);
    expect(screen.getByText('Content')).not.toBeVisible();
    expect(popperRef.current).toBeNull();
  });

  it('keeps one Popper.js instance across renders, and takes it back on closing', () => {
    const popperRef = createRef();
    const { rerender } = render(<Popper {...anchored} popperRef={popperRef} />, { wrapper: StrictMode });
    const instance = popperRef.current;
    expect(instance.state.elements.popper).toBe(popper());
    rerender(<Popper {...anchored} popperRef={popperRef} id="changed" />);
    expect(popperRef.current).toBe(instance);
    rerender(<Popper {...anchored} popperRef={popperRef} open={false} />);
    expect(popperRef.current).toBeNull();
  });

  it('applies modifiers, then popperOptions', () => {
    const offset = (distance) => [{ name: 'offset', options: { offset: [0, distance] } }];
    const { rerender } = render(<Popper {...anchored} modifiers={offset(5)} />);
    expect(popper().style.transform).toBe('translate(0px, 5px)');
    const popperOptions = { strategy: 'fixed', modifiers: offset(9) };
    rerender(<Popper {...anchored} modifiers={offset(5)} popperOptions={popperOptions} />);
    expect(popper()).toHaveStyle({ position: 'fixed', transform: 'translate(0px, 9px)' });
  });

  it.each([
    ['bottom-start', 'bottom-end'],
    ['top-end', 'top-start'],
    ['left-start', 'left-start'],
    ['top', 'top'],
  ])('turns %s into %s from right to left', (given, used) => {
    render(
      <ThemeProvider theme={createTheme({ direction: 'rtl' })}>
        <Popper {...anchored} placement={given} children={({ placement }) => placement} />
      </ThemeProvider>,
    );
    expect(popper().textContent).toBe(used);
  });

  it('stays in place until its transition has exited, though the anchor is cleared', () => {
    const children = vi.fn(() => null);
    const transitionProps = () => children.mock.lastCall[0].TransitionProps;
    const { rerender } = render(<Popper {...anchored} transition children={children} />);
    act(() => transitionProps().onEnter());
    rerender(<Popper open={false} anchorEl={null} transition children={children} />);
    expect(transitionProps().in).toBe(false);
    expect(popper()).toHaveAttribute('data-popper-placement');
    act(() => transitionProps().onExited());
    expect(popper()).toBeNull();
  });

  it('finds an anchor that comes later in the tree', () => {
    function Later() {
      const ref = useRef(null);
      return [<Popper key="a" open disablePortal anchorEl={() => ref.current} />, <p key="b" ref={ref} />];
    }
    render(<Later />);
    expect(popper()).toHaveAttribute('data-popper-placement');
  });

  it.each([
    [document.createElement('div'), /Popper got an anchor that is not in the document.*Keep the anchor mounted/],
    [{ current: document.body }, /Popper got an anchor that is not an element.*Pass the element itself/],
  ])('warns once of a bad anchor (%#)', async (anchorEl, message) => {
    const messages = captureConsole();
    const { rerender } = render(<Popper open anchorEl={anchorEl} />, { wrapper: StrictMode });
    await act(async () => {});
    rerender(<Popper open anchorEl={anchorEl} id="changed" />);
    expect(messages).toEqual([expect.stringMatching(message)]);
    expect(popper()).not.toBeNull();
  });
});
