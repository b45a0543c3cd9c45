'use client';
import { isRtl, ownerWindow } from '@lamella/base/dom';
import { useLayoutEffectOnClient } from '@lamella/base/effects';
import type { UseTransitionResult } from '@lamella/base/transition';
import type { JSX, ReactElement, Ref } from 'react';
import { defineTransition } from '../defineTransition';
import type { TransitionProps } from '../transitions';
import { offScreenTransform, type SlideDirection } from './offScreen';

export interface SlideProps extends TransitionProps {
  /** One element, which must pass `ref` and `style` on to the DOM. */
  children: ReactElement;
  /** The element from whose edge the child slides, or a function that returns it. The default is the window. */
  container?: null | Element | ((element: Element) => Element) | undefined;
  /** The way that the child moves as it enters. The default is `down`. */
  direction?: SlideDirection | undefined;
  /** A ref to the child's element. */
  ref?: Ref<unknown> | undefined;
}

interface OwnProps extends SlideProps {
  /** The writing direction that `direction` was chosen for. Where `dir` gives the other, left and right swap. */
  unstable_writingDirection?: string | undefined;
}

function directionOf(
  node: HTMLElement,
  { direction = 'down', unstable_writingDirection: meant }: OwnProps,
): SlideDirection {
  if (!meant || isRtl(node, meant === 'rtl' || undefined) === (meant === 'rtl')) return direction;
  return direction === 'left' ? 'right' : direction === 'right' ? 'left' : direction;
}

function moveOut(node: HTMLElement, props: SlideProps): void {
  const { container } = props;
  const frame = typeof container === 'function' ? container(node) : container;
  node.style.transform = offScreenTransform(node, directionOf(node, props), frame);
}

/** Keeps a hidden child beyond its edge, where a swipe finds it and where any part that stays visible belongs. */
function useStayOut(props: SlideProps, { status, ref }: UseTransitionResult): void {
  const { container, direction } = props;
  const frame = typeof container === 'function' ? null : container;
  const hidden = status === 'exited' && !props.in;
  useLayoutEffectOnClient(() => {
    const node = ref.current;
    if (!hidden || !node?.style) return undefined;
    const place = (): void => moveOut(node, props);
    place();
    // Only the right and bottom edges move with the window's size.
    if (!['left', 'up'].includes(directionOf(node, props))) return undefined;
    const view = ownerWindow(node);
    view.addEventListener('resize', place);
    return () => view.removeEventListener('resize', place);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- measuring on other renders would undo a swipe
  }, [hidden, direction, frame]);
}

/** Moves its child in from an edge of the window or of a container. */
export const Slide: (props: SlideProps) => JSX.Element = /* @__PURE__ */ defineTransition<OwnProps>({
  name: 'Slide',
  ownProps: ['container', 'direction', 'unstable_writingDirection'],
  styles: { out: {} },
  entersAt: 'entering',
  transition: ({ transitions }, timing, open) =>
    transitions.create('transform', {
      ...timing,
      easing: timing.easing ?? transitions.easing[open ? 'easeOut' : 'sharp'],
    }),
  onStep(node, { step, skipped }, props) {
    if (step === 'enter' || step === 'exit') moveOut(node, props);
    // The browser must see the starting place before the transition is set.
    if (step === 'enter') node.getAnimations?.();
    if (step === 'entering' || (step === 'entered' && skipped)) node.style.transform = 'none';
  },
  useAtRest: useStayOut,
});
