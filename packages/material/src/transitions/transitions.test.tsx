import { captureConsole } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import { createRef, forwardRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { TransitionGroup } from 'react-transition-group';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createTheme, ThemeProvider } from '../theme/styles';
import Collapse from './Collapse';
import Fade from './Fade';
import Grow from './Grow';
import Slide from './Slide';
import Zoom from './Zoom';

const STEPS = ['onEnter', 'onEntering', 'onEntered', 'onExit', 'onExiting', 'onExited'];
const tick = (time) => act(() => vi.advanceTimersByTime(time));
const text = <p>Text</p>;

function record() {
  const calls = [];
  const log =
    (name) =>
    (_node, ...rest) =>
      calls.push([name, ...rest].join(' '));
  return { calls, callbacks: Object.fromEntries(STEPS.map((name) => [name, log(name)])) };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.unstubAllGlobals());

describe.each(Object.entries({ Collapse, Fade, Grow, Slide, Zoom }))('%s', (name, Transition) => {
  it('reports each step once, on time, in StrictMode', () => {
    const { calls, callbacks } = record();
    const app = (open) => (
      <Transition in={open} appear timeout={{ enter: 100, exit: 50 }} unmountOnExit {...callbacks}>
        {text}
      </Transition>
    );
    const { rerender } = render(app(true), { wrapper: StrictMode });
    tick(99);
    expect(calls.splice(0)).toEqual(['onEnter true', 'onEntering true']);
    tick(1);
    expect(screen.getByText('Text')).toBeVisible();
    rerender(app(false));
    tick(49);
    expect(calls.splice(0)).toEqual(['onEntered true', 'onExit', 'onExiting']);
    tick(1);
    expect(calls).toEqual(['onExited']);
    expect(screen.queryByText('Text')).toBeNull();
  });

  it("takes the theme's default props", () => {
    const theme = createTheme({ components: { [`Mui${name}`]: { defaultProps: { unmountOnExit: true } } } });
    render(
      <ThemeProvider theme={theme}>
        <Transition>{text}</Transition>
      </ThemeProvider>,
    );
    expect(screen.queryByText('Text')).toBeNull();
  });

  it.each([
    [false, true],
    [true, false],
  ])('under reduced motion with the opt-out at %s, ends at once: %s', (disable, ended) => {
    vi.stubGlobal('matchMedia', (query) => ({ matches: query.includes('reduce') }));
    const { calls, callbacks } = record();
    render(
      <Transition in appear timeout={500} disablePrefersReducedMotion={disable} {...callbacks}>
        {text}
      </Transition>,
    );
    tick(0);
    expect(calls.includes('onEntered true')).toBe(ended);
  });

  it.each([
    ['the group', { appear: false }, {}],
    ['each child', {}, { appear: false }],
    ...(name === 'Collapse' ? [['nothing', {}, {}]] : []),
  ])('in a TransitionGroup where %s turns appear off, animates later children only', (_, groupProps, childProps) => {
    const { calls, callbacks } = record();
    const app = (items) => (
      <TransitionGroup {...groupProps}>
        {items.map((item) => (
          <Transition key={item} timeout={100} {...childProps} {...callbacks}>
            <p>{item}</p>
          </Transition>
        ))}
      </TransitionGroup>
    );
    const { rerender } = render(app(['first']));
    expect(calls).toEqual([]);
    rerender(app(['first', 'later']));
    tick(100);
    expect(calls).toEqual(['onEnter false', 'onEntering false', 'onEntered false']);
    rerender(app(['later']));
    expect(screen.getByText('first')).toBeInTheDocument();
    tick(100);
    expect(screen.queryByText('first')).toBeNull();
  });
});

describe.each(Object.entries({ Fade, Grow, Slide, Zoom }))('the child of %s', (name, Transition) => {
  it('gets the ref and other props, but no ownerState, and keeps its own ref and style', () => {
    const [outer, inner, received] = [createRef(), createRef(), vi.fn()];
    const Child = forwardRef((props, ref) => (received(Object.keys(props).sort()), (<p ref={ref} {...props} />)));
    render(
      <Transition in ref={outer} id="a" ownerState={{}} style={{ top: 1, left: 1 }}>
        <Child ref={inner} style={{ top: 2 }} />
      </Transition>,
    );
    expect(received).toHaveBeenLastCalledWith(['id', 'style']);
    expect(outer.current).toBe(inner.current);
    expect(outer.current).toHaveStyle({ top: '2px', left: '1px' });
  });

  it('is hidden in server markup', () => {
    expect(renderToString(<Transition>{text}</Transition>)).toContain('visibility:hidden');
  });

  const NoRef = () => 'Text';
  it('is warned of once if it takes no ref, even before it is shown', async () => {
    const messages = captureConsole();
    const { rerender } = render(
      <Transition>
        <NoRef />
      </Transition>,
    );
    expect(messages.join()).toContain(`Lamella: ${name} cannot animate`);
    await act(async () => {});
    rerender(
      <Transition in>
        <NoRef />
      </Transition>,
    );
    expect(messages.filter((message) => message.startsWith('Lamella'))).toHaveLength(1);
  });

  it.each([
    ['takes no ref', <NoRef />],
    ['is text', 'Text'],
    ['is a fragment', <>Text</>],
  ])('is still shown, with a warning, if it %s', (_, child) => {
    const messages = captureConsole();
    const onEntered = vi.fn();
    render(
      <Transition in onEntered={onEntered}>
        {child}
      </Transition>,
    );
    tick(0);
    expect(messages.join()).toMatch(new RegExp(`Lamella: ${name} .*<div>`));
    expect(screen.getByText('Text')).toBeVisible();
    expect(onEntered).toHaveBeenCalledOnce();
  });
});

describe('enter and exit turned off', () => {
  it('still appear outside a TransitionGroup', () => {
    const { calls, callbacks } = record();
    render(
      <Fade in enter={false} exit={false} {...callbacks}>
        {text}
      </Fade>,
    );
    expect(calls).toEqual(['onEnter true', 'onEntering true']);
  });

  it('keep a later child of a TransitionGroup still', () => {
    const { calls, callbacks } = record();
    const app = (child) => (
      <TransitionGroup enter={false} exit={false}>
        {child}
      </TransitionGroup>
    );
    render(app(null)).rerender(
      app(
        <Fade key="a" {...callbacks}>
          {text}
        </Fade>,
      ),
    );
    expect(calls).toEqual([]);
    expect(screen.getByText('Text')).toBeVisible();
  });
});

describe('timing', () => {
  const EASE = 'cubic-bezier(0.4, 0, 0.2, 1)';
  it.each([
    [Fade, {}, `opacity 225ms ${EASE} 0ms`, `opacity 195ms ${EASE} 0ms`],
    [Fade, { timeout: 'auto', easing: { exit: 'linear' } }, `opacity 225ms ${EASE} 0ms`, 'opacity 195ms linear 0ms'],
    [
      Zoom,
      { style: { transitionDelay: '5ms', transitionDuration: '1s' } },
      `transform 1s ${EASE} 5ms`,
      `transform 1s ${EASE} 5ms`,
    ],
    [
      Slide,
      { timeout: 9 },
      'transform 9ms cubic-bezier(0.0, 0, 0.2, 1) 0ms',
      'transform 9ms cubic-bezier(0.4, 0, 0.6, 1) 0ms',
    ],
    [
      Grow,
      { timeout: 300, easing: 'linear' },
      `opacity 300ms ${EASE} 0ms,transform 200ms linear 0ms`,
      `opacity 300ms ${EASE} 0ms,transform 200ms linear 100ms`,
    ],
  ])('case %#', (Transition, props, entering, exiting) => {
    const { rerender } = render(
      <Transition in {...props}>
        {text}
      </Transition>,
    );
    expect(screen.getByText('Text').style.transition).toBe(entering);
    rerender(<Transition {...props}>{text}</Transition>);
    expect(screen.getByText('Text').style.transition).toBe(exiting);
  });
});
