'use client';
import { mergeRefs, refOf } from '@lamella/base/refs';
import { unwrapLazy } from '@lamella/base/serverElements';
import { useTransition, type TransitionState, type UseTransitionResult } from '@lamella/base/transition';
import { useDefaultProps } from '@lamella/system/DefaultPropsProvider';
import {
  cloneElement,
  forwardRef,
  Fragment,
  isValidElement,
  type CSSProperties,
  type JSX,
  type ReactElement,
} from 'react';
import type { Theme } from '../theme/theme.types';
import { useTheme } from '../theme/useTheme';
import { MOTION_PROPS, screenTimeout, timingOf, type MotionProps, type Timing } from './timing';

/** What sets one transition apart from the others. */
export interface Motion<Props> {
  name: string;
  /** The child's inline styles while hidden, on its way in, and at rest. The last two default to the one before. */
  styles: { out: CSSProperties; entering?: CSSProperties; entered?: CSSProperties };
  /** The value of the child's `transition`. */
  transition: (theme: Theme, timing: Timing, open: boolean) => string;
  /** The step at which the `transition` for entering is set. The default is `enter`. */
  entersAt?: 'entering';
  /** `timeout` defaults to `auto`, a duration that follows the child's height. */
  auto?: boolean;
  /** Further props that do not reach the child. */
  ownProps?: readonly (keyof Props)[];
  /** Writes styles that depend on measurements, after the `transition` is set. */
  onStep?: (node: HTMLElement, state: TransitionState, props: Props) => void;
  /** A hook for what happens between transitions. */
  useAtRest?: (props: Props, transition: UseTransitionResult) => void;
}

type Child = ReactElement<{ style?: CSSProperties }>;

/** Makes a transition component that animates its one child by inline styles, and renders no element of its own. */
export function defineTransition<Props extends MotionProps>(motion: Motion<Props>): (props: Props) => JSX.Element {
  const { name, entersAt = 'enter', useAtRest } = motion;
  const { out, entering = out, entered = entering } = motion.styles;
  const styles = { entering, entered, exiting: out, exited: out, hidden: { ...out, visibility: 'hidden' } } as const;
  const withheld = new Set<unknown>([...Object.keys(MOTION_PROPS), ...(motion.ownProps ?? [])]);
  withheld.add('children').add('ownerState');

  const Transition = forwardRef<HTMLElement, MotionProps>((given, ref) => {
    const props = useDefaultProps({ props: given, name: `Mui${name}` }) as Props;
    const theme = useTheme();
    let timeout = props.timeout ?? 'auto';
    if (timeout === 'auto' && !motion.auto) timeout = screenTimeout(theme);

    function onStep(node: HTMLElement, state: TransitionState): number | undefined {
      let timing: Timing | undefined;
      if (state.step === entersAt || state.step === 'exit') {
        const byHeight = (): number => theme.transitions.getAutoHeightDuration(node.clientHeight);
        timing = timingOf(node, state, { ...props, timeout }, byHeight, theme);
        node.style.transition = motion.transition(theme, timing, state.open);
      } else if (state.step === 'exited') {
        node.style.transition = '';
      }
      motion.onStep?.(node, state, props);
      return timing?.wait;
    }

    const transition = useTransition(props, { name, appear: true, timeout, onStep });
    useAtRest?.(props, transition);
    const { status } = transition;
    if (status === 'unmounted') return null;
    const child = unwrapLazy(props.children) as Child;
    const hidden = status === 'exited' && !props.in;
    if (!isValidElement(child) || child.type === Fragment) return hidden ? null : child;

    const childProps: Record<string, unknown> = {};
    for (const key in props) if (!withheld.has(key)) childProps[key] = props[key];
    const style = styles[hidden ? 'hidden' : status];
    childProps.style = props.style || child.props.style ? { ...style, ...props.style, ...child.props.style } : style;
    childProps.ref = mergeRefs(mergeRefs(transition.ref, refOf(child)), ref);
    return cloneElement(child, childProps);
  });
  // Other libraries read `muiSupportAuto` before they pass `timeout="auto"`.
  return Object.assign(Transition, { displayName: name }, motion.auto && { muiSupportAuto: true }) as never;
}
