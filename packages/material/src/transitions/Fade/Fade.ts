'use client';
import type { JSX, ReactElement, Ref } from 'react';
import { defineTransition } from '../defineTransition';
import type { TransitionProps } from '../transitions';

export interface FadeProps extends TransitionProps {
  /** One element, which must pass `ref` and `style` on to the DOM. */
  children: ReactElement;
  /** A ref to the child's element. */
  ref?: Ref<unknown> | undefined;
}

/** Shows and hides its child by opacity. */
export const Fade: (props: FadeProps) => JSX.Element = /* @__PURE__ */ defineTransition<FadeProps>({
  name: 'Fade',
  styles: { out: { opacity: 0 }, entering: { opacity: 1 } },
  transition: ({ transitions }, timing) => transitions.create('opacity', timing),
});
