'use client';
import type { JSX, ReactElement, Ref } from 'react';
import { defineTransition } from '../defineTransition';
import type { TransitionProps } from '../transitions';

export interface ZoomProps extends TransitionProps {
  /** One element, which must pass `ref` and `style` on to the DOM. */
  children: ReactElement;
  /** A ref to the child's element. */
  ref?: Ref<unknown> | undefined;
}

/** Shows and hides its child by scaling it from its centre. */
export const Zoom: (props: ZoomProps) => JSX.Element = /* @__PURE__ */ defineTransition<ZoomProps>({
  name: 'Zoom',
  styles: { out: { transform: 'scale(0)' }, entering: { transform: 'none' } },
  transition: ({ transitions }, timing) => transitions.create('transform', timing),
});
