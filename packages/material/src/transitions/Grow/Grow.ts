'use client';
import type { JSX, ReactElement, Ref } from 'react';
import { defineTransition } from '../defineTransition';
import type { TransitionProps } from '../transitions';

export interface GrowProps extends Omit<TransitionProps, 'timeout'> {
  /** One element, which must pass `ref` and `style` on to the DOM. */
  children: ReactElement;
  /** A ref to the child's element. */
  ref?: Ref<unknown> | undefined;
  /** The duration in milliseconds, for both directions or for each. The default, `auto`, follows the height. */
  timeout?: TransitionProps['timeout'] | 'auto' | undefined;
}

const SMALL = { opacity: 0, transform: 'scale(0.75, 0.5625)' };

const share = (duration: number | string, part: number): number | string =>
  typeof duration === 'number' ? duration * part : duration;

/** Shows and hides its child by fading it while it scales from its `transform-origin`. */
export const Grow: (props: GrowProps) => JSX.Element = /* @__PURE__ */ defineTransition<GrowProps>({
  name: 'Grow',
  auto: true,
  styles: {
    out: SMALL,
    entering: { opacity: 1, transform: 'scale(1, 1)' },
    entered: { opacity: 1, transform: 'none' },
  },
  // Scaling takes the first two thirds of the way in, and the last two thirds of the way out.
  transition({ transitions }, { duration, delay, easing }, open) {
    const lag = open || typeof duration === 'string' ? delay : (delay ?? share(duration, 0.333));
    const fade = transitions.create('opacity', { duration, delay });
    return `${fade},${transitions.create('transform', { duration: share(duration, 0.666), delay: lag, easing })}`;
  },
  onStep(node, { step }) {
    // `onExit` sees the styles that the child is heading for, unless they are the user's own.
    if (step !== 'exit') return;
    if (node.style.opacity === '1') node.style.opacity = '0';
    if (node.style.transform === 'none') node.style.transform = SMALL.transform;
  },
});
