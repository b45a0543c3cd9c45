'use client';
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type Ref,
  type SyntheticEvent,
} from 'react';
import { createSharedValue, useCollection } from '../primitives/collection';
import { useControlled } from '../primitives/controlled';
import { activeElement, contains, isComposing, isTextField } from '../primitives/dom';
import { moveInList } from '../primitives/listNavigation';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { SpeedDialContextValue } from './SpeedDialContext';
import { dialMoveOf } from './speedDialKeys';

export type SpeedDialOpenReason = 'toggle' | 'focus' | 'mouseEnter';
export type SpeedDialCloseReason = 'toggle' | 'blur' | 'mouseLeave' | 'escapeKeyDown';

export interface UseSpeedDialOptions {
  /** Whether the actions are shown. Without it, the dial keeps its own state. */
  open?: boolean | undefined;
  /** Asks for the dial to be opened. */
  onOpen?: ((event: SyntheticEvent, reason: SpeedDialOpenReason) => void) | undefined;
  /** Asks for the dial to be closed. */
  onClose?: ((event: SyntheticEvent, reason: SpeedDialCloseReason) => void) | undefined;
  /** The axis along which the actions lie. The default is `vertical`. */
  orientation?: 'horizontal' | 'vertical' | undefined;
}

export interface UseSpeedDialResult {
  /** Whether the actions are shown. */
  open: boolean;
  /** The value for `SpeedDialContext`, around the actions. */
  context: SpeedDialContextValue;
  /** Props for the element around the button and the menu. */
  getRootProps: PropGetter<HTMLAttributes<Element>>;
  /** Props for the button. */
  getTriggerProps: PropGetter<HTMLAttributes<Element> & { ref: Ref<never> }>;
  /** Props for the element around the actions. They stay rendered while the dial is closed. */
  getMenuProps: PropGetter<HTMLAttributes<Element>>;
}

const isDisabled = (element: Element): boolean => element.matches(':disabled, [aria-disabled="true"]');

/** A button that shows a row of actions while it is hovered or focused, or after a tap. */
export function useSpeedDial(options: UseSpeedDialOptions = {}): UseSpeedDialResult {
  const { onClose, onOpen, orientation = 'vertical' } = options;
  const [open, setOpen] = useControlled({ controlled: options.open, default: false, name: 'SpeedDial', state: 'open' });
  const menuId = useId();
  const trigger = useRef<HTMLElement>(null);
  const outward = useRef<string>(undefined);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [order] = useState(() => createSharedValue<readonly HTMLElement[]>([]));
  const actions = useCollection((all) => order.set(all.items().map(({ element }) => element)));

  useEffect(() => {
    if (open) return;
    outward.current = undefined;
    // An action that closes the dial would keep the focus while it is out of sight.
    if (!actions.items().some(({ element }) => contains(element, activeElement(element)))) return;
    trigger.current?.focus({ preventScroll: true });
    // That focus must not open the dial again.
    clearTimeout(timer.current);
  }, [actions, open]);
  useEffect(() => () => clearTimeout(timer.current), []);

  function show(event: SyntheticEvent, reason: SpeedDialOpenReason): void {
    clearTimeout(timer.current);
    setOpen(true);
    onOpen?.(event, reason);
  }

  function hide(event: SyntheticEvent, reason: SpeedDialCloseReason): void {
    clearTimeout(timer.current);
    setOpen(false);
    onClose?.(event, reason);
  }

  // A tap sends an enter, a focus and a click at once, and moving inside sends a blur and a focus: the last one counts.
  function soon(change: false | (() => void)): void {
    clearTimeout(timer.current);
    if (change) timer.current = setTimeout(change);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // A dialog that an action renders sends its keys here too.
    if (isComposing(event) || !contains(event.currentTarget, event.target as Node)) return;
    if (event.key === 'Escape') {
      if (open) event.stopPropagation();
      trigger.current?.focus();
      return hide(event, 'escapeKeyDown');
    }
    if (isTextField(event.target)) return;
    const { move, outward: arrow } = dialMoveOf(event, outward.current);
    outward.current = arrow;
    if (!move) return;
    event.preventDefault();
    const stops = [trigger.current, ...actions.items().map(({ element }) => element)];
    const from = stops.findIndex((stop) => contains(stop, event.target as Node));
    const skip = (stop: HTMLElement | null): boolean =>
      !stop || isDisabled(stop) || (move === 'first' && stop === stops[0]);
    moveInList(stops, from, move, { wrap: false, skip })?.focus();
  }

  return {
    open,
    context: useMemo(() => ({ open, orientation, actions, order }), [open, orientation, actions, order]),
    getRootProps: (external) =>
      mergeInto(
        {
          role: 'presentation',
          onKeyDown,
          onFocus: (event) => soon(!open && (() => show(event, 'focus'))),
          onBlur: (event) => soon(() => hide(event, 'blur')),
          onMouseEnter: (event) => soon(!open && (() => show(event, 'mouseEnter'))),
          onMouseLeave: (event) => hide(event, 'mouseLeave'),
        } satisfies HTMLAttributes<Element>,
        external,
      ),
    getTriggerProps: (external) =>
      mergeInto(
        {
          ref: trigger as Ref<never>,
          'aria-haspopup': true,
          'aria-expanded': open,
          'aria-controls': menuId,
          onClick: (event: SyntheticEvent) => (open ? hide : show)(event, 'toggle'),
        },
        external,
      ),
    getMenuProps: (external) => mergeInto({ id: menuId, role: 'menu', 'aria-orientation': orientation }, external),
  };
}
