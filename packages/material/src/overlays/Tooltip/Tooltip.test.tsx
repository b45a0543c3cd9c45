import { createTheme, styled, ThemeProvider } from '@lamella/material/styles';
import { captureConsole } from '@lamella/testing';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Component, createRef, forwardRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import Tooltip, { tooltipClasses as classes } from '.';
import Fade from '../../transitions/Fade';
import Popper from '../Popper';

const Hint = forwardRef((props, ref) => (
  <Tooltip ref={ref} title="Save" enterDelay={0} children={<button>Go</button>} {...props} />
));
const button = () => screen.getByRole('button');
const tooltip = () => screen.queryByRole('tooltip');
const part = (key) => document.querySelector(`.${classes[key]}`);
const markOf = (element) => getComputedStyle(element).getPropertyValue('--mark');
const themed = (MuiTooltip, element) =>
  render(<ThemeProvider theme={createTheme({ components: { MuiTooltip } })}>{element}</ThemeProvider>);

describe('Tooltip before first use', () => {
  it('has no observer, timer or listener, and reads no layout', () => {
    const { rerender } = render(<p />);
    const observers = ['IntersectionObserver', 'MutationObserver', 'ResizeObserver'].map((name) => {
      const spy = vi.fn();
      vi.stubGlobal(name, spy);
      return spy;
    });
    const spies = [
      ...observers,
      ...['setTimeout', 'setInterval', 'requestAnimationFrame'].map((name) => vi.spyOn(globalThis, name)),
      vi.spyOn(window, 'addEventListener'),
      vi.spyOn(EventTarget.prototype, 'addEventListener'),
      vi.spyOn(Element.prototype, 'getBoundingClientRect'),
    ];
    const slotProps = { popper: vi.fn(() => ({})) };
    const table = (title) =>
      Array.from({ length: 50 }, (_, key) => <Hint key={key} title={title} enterDelay={9} slotProps={slotProps} />);
    const calls = () => [...spies, slotProps.popper].map((spy) => spy.mock.calls.length);

    rerender(table('Save'));
    rerender(table('Saved'));
    const before = calls();
    fireEvent.mouseOver(document.querySelector('button'));
    const after = calls();
    vi.unstubAllGlobals();
    expect(before).toEqual(before.map(() => 0));
    expect(after).not.toEqual(before);
  });

  it('keeps its child mounted, and its ref attached, through first use', async () => {
    const ref = vi.fn();
    render(<Hint children={<input ref={ref} />} />);
    await userEvent.type(screen.getByRole('textbox'), 'kept');
    expect(tooltip()).toHaveTextContent('Save');
    expect(screen.getByRole('textbox')).toHaveValue('kept');
    expect(ref).toHaveBeenCalledOnce();
  });

  it('renders only its child on a server', () => {
    expect(renderToString(<Hint open />)).toBe('<button aria-label="Save">Go</button>');
  });
});

describe('Tooltip', () => {
  it('opens and closes, and gives each callback the event alone', async () => {
    const [onOpen, onClose] = [vi.fn(), vi.fn()];
    render(<Hint enterDelay={10} onOpen={onOpen} onClose={onClose} />, { wrapper: StrictMode });
    await userEvent.hover(button());
    expect(await screen.findByRole('tooltip')).toHaveClass(classes.popper, classes.popperInteractive);
    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(tooltip()).toBeNull());
    expect(onOpen).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ type: 'mouseover' }));
    expect(onClose).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ key: 'Escape' }));
  });

  it.each([
    ['', false],
    [null, false],
    [undefined, false],
    [false, false],
    [0, true],
  ])('with the title %j, shows: %s', (title, shows) => {
    render(<Hint open title={title} />);
    expect(tooltip() !== null).toBe(shows);
  });

  it('opens for a title that is loaded in onOpen', async () => {
    const onOpen = vi.fn();
    const { rerender } = render(<Hint title="" onOpen={onOpen} />);
    await userEvent.hover(button());
    expect(onOpen).toHaveBeenCalledOnce();
    rerender(<Hint title="Loaded" />);
    expect(tooltip()).toHaveTextContent('Loaded');
  });

  it("passes its ref and other props to the child, under the child's own", async () => {
    const [ref, childRef, onFocus, onChildFocus] = [createRef(), createRef(), vi.fn(), vi.fn()];
    const child = <button ref={childRef} className="own" name="own" aria-label="Own" onFocus={onChildFocus} />;
    render(<Hint ref={ref} className="passed" name="passed" lang="fr" onFocus={onFocus} children={child} />);
    await userEvent.tab();
    expect([ref.current, childRef.current]).toEqual([button(), button()]);
    expect(button()).toMatchObject({ className: 'passed own', name: 'own', lang: 'fr' });
    expect(button()).toHaveAccessibleName('Own');
    for (const handler of [onFocus, onChildFocus]) expect(handler).toHaveBeenCalledOnce();
    expect(tooltip()).not.toBeNull();
  });

  it.each(['Text', <>Text</>])('wraps a child that is no element (%#)', async (children) => {
    render(<Hint children={children} />);
    await userEvent.hover(screen.getByText('Text'));
    expect(tooltip()).not.toBeNull();
  });

  it('moves to a child that is replaced', () => {
    const popperRef = createRef();
    const { rerender } = render(<Hint open PopperProps={{ popperRef }} />);
    rerender(<Hint open PopperProps={{ popperRef }} children={<a href="/">Go</a>} />);
    expect(popperRef.current.state.elements.reference).toBe(screen.getByRole('link'));
  });

  it('is larger when opened by touch', () => {
    render(<Hint enterTouchDelay={0} placement="left-start" />);
    fireEvent.touchStart(button());
    expect(part('tooltip')).toHaveClass(classes.touch, classes.tooltipPlacementLeft);
  });

  it("adds the user's modifiers to the arrow's", () => {
    const popperRef = createRef();
    const popperOptions = { modifiers: [{ name: 'offset', options: { offset: [0, 7] } }] };
    render(<Hint open arrow slotProps={{ popper: { popperRef, popperOptions } }} />);
    expect(popperRef.current.state.elements.arrow).toBe(part('arrow'));
    expect(tooltip().style.transform).toBe('translate(0px, 7px)');
  });
});

// Its root is the user's own child, so the conformance suite does not apply. These are its counterparts.
describe('Tooltip customisation', () => {
  const PARTS = ['popper', 'popperArrow', 'tooltip', 'tooltipArrow', 'tooltipPlacementBottom', 'arrow'];

  it.each(PARTS)('applies classes.%s and its styleOverrides', (key) => {
    themed({ styleOverrides: { [key]: { '--mark': 'theme' } } }, <Hint open arrow classes={{ [key]: 'mine' }} />);
    expect(part(key)).toHaveClass('mine');
    expect(markOf(part(key))).toBe('theme');
  });

  it("takes the theme's default props in both halves", async () => {
    themed({ defaultProps: { arrow: true, describeChild: true, lang: 'fr' } }, <Hint />);
    expect(button()).toMatchObject({ title: 'Save', lang: 'fr' });
    await userEvent.hover(button());
    expect(part('arrow')).not.toBeNull();
  });

  it('lets styled() reach the popper through classes', () => {
    const Styled = styled(({ className, ...props }) => <Hint {...props} classes={{ popper: className }} />)({
      zIndex: 7,
    });
    render(<Styled open />);
    expect(tooltip()).toHaveStyle({ zIndex: 7 });
  });

  it.each(['popper', 'tooltip', 'arrow'])('takes slotProps.%s as a function of the state', (slot) => {
    const ref = createRef();
    const slotProps = { [slot]: ({ placement }) => ({ ref, sx: { '--mark': placement } }) };
    render(<Hint open arrow placement="top" slotProps={slotProps} />);
    expect(ref.current).toBe(part(slot));
    expect(markOf(part(slot))).toBe('top');
  });

  it.each([
    ['popper', Popper],
    ['transition', Fade],
    ['tooltip', 'div'],
    ['arrow', 'span'],
  ])('takes a replacement for %s, by the new and the old props', (slot, Tag) => {
    const Custom = forwardRef(({ ownerState, lang, ...props }, ref) => (
      <Tag {...props} ref={ref} data-testid={`${ownerState.title} ${lang}`} />
    ));
    const components = { [slot[0].toUpperCase() + slot.slice(1)]: Custom };
    render(<Hint open arrow slots={{ [slot]: Custom }} slotProps={{ [slot]: { lang: 'new' } }} />);
    render(<Hint open arrow components={components} componentsProps={{ [slot]: { lang: 'old' } }} />);
    expect(screen.getAllByTestId(/^Save (new|old)$/)).toHaveLength(2);
  });

  it('keeps its styles on a PopperComponent', () => {
    render(<Hint open PopperComponent={styled(Popper)({ '--mark': 'mine' })} />);
    expect(tooltip()).toHaveStyle({ zIndex: 1500 });
    expect(markOf(tooltip())).toBe('mine');
  });
});

describe('Tooltip warnings', () => {
  const NoRef = ({ ref: _ref, ...props }) => <button {...props} />;
  class Instance extends Component {
    render() {
      return <button {...this.props} />;
    }
  }

  it.each([NoRef, Instance])('warns once of a child that takes no ref (%#), and still opens', async (Child) => {
    const messages = captureConsole();
    render(<Hint children={<Child />} />, { wrapper: StrictMode });
    await userEvent.hover(button());
    expect(messages.filter((message) => message.startsWith('Lamella'))).toEqual([
      expect.stringMatching(/Tooltip got no element from the ref of its child.*pass `ref`/),
    ]);
    expect(tooltip()).not.toBeNull();
  });

  it.each([
    [{ disabled: true }, /Tooltip is on a disabled button/],
    [{ title: 'Own' }, /Tooltip has a child with a `title`/],
  ])('warns of a child with %j', async (props, message) => {
    const messages = captureConsole();
    await act(async () => render(<Hint children={<button {...props} />} />));
    expect(messages).toEqual([expect.stringMatching(message)]);
  });
});
