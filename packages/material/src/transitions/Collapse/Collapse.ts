'use client';
import { useTransition, type TransitionState } from '@lamella/base/transition';
import { useRef, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { timingOf } from '../timing';
import { collapseRecipe } from './Collapse.recipe';
import type { CollapseProps } from './Collapse.types';

function measure(wrapper: HTMLElement | null, horizontal: boolean, opening: boolean): number {
  if (!wrapper) return 0;
  if (!horizontal) return wrapper.clientHeight;
  // In the flow, the content would be squeezed to the collapsed width.
  const { position } = wrapper.style;
  if (opening) wrapper.style.position = 'absolute';
  const width = wrapper.clientWidth;
  wrapper.style.position = position;
  return width;
}

const CollapseBase: (props: CollapseProps) => JSX.Element = defineComponent(collapseRecipe, (props, render) => {
  const { transitions } = render.theme;
  const { collapsedSize = '0px', timeout = transitions.duration.standard } = props;
  const collapsed = typeof collapsedSize === 'number' ? `${collapsedSize}px` : collapsedSize;
  const horizontal = props.orientation === 'horizontal';
  const wrapper = useRef<HTMLElement>(null);

  function onStep(node: HTMLElement, state: TransitionState): number | undefined {
    const { open, step } = state;
    const size = horizontal ? 'width' : 'height';
    if (step === 'enter' || step === 'entered' || step === 'exited') {
      node.style[size] = step === 'entered' ? 'auto' : collapsed;
      return undefined;
    }
    // Measuring also makes the browser see the size that the step before has set.
    const full = measure(wrapper.current, horizontal, open);
    node.style[size] = step === 'exiting' ? collapsed : `${full}px`;
    if (step === 'exit') return undefined;
    const byContent = (): number => transitions.getAutoHeightDuration(full);
    const { duration, easing = '', wait } = timingOf(node, state, { ...props, timeout }, byContent, render.theme);
    node.style.transitionDuration = typeof duration === 'number' ? `${duration}ms` : duration;
    node.style.transitionTimingFunction = easing;
    return wait;
  }

  const { status, ref } = useTransition(props, { name: 'Collapse', timeout, onStep });
  if (status === 'unmounted') return null;
  render.setState({ state: status });
  return render.root(
    { ref, style: { [horizontal ? 'minWidth' : 'minHeight']: collapsed } },
    render.wrapper({ ref: wrapper }, render.wrapperInner(null, props.children)),
  );
});

/** Shows and hides its content by changing its own height or width. */
export const Collapse: (props: CollapseProps) => JSX.Element = Object.assign(CollapseBase, {
  // Other libraries read this before they pass `timeout="auto"`.
  muiSupportAuto: true,
});
