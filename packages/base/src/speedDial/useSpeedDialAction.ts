'use client';
import { useContext, type Ref } from 'react';
import { useCollectionItem, useSharedValue } from '../primitives/collection';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { SpeedDialContext } from './SpeedDialContext';

export interface UseSpeedDialActionResult {
  /** Whether the dial is open. */
  open: boolean;
  /** The axis of the dial. */
  orientation: 'horizontal' | 'vertical';
  /** This action's turn in a staggered animation: the nearest opens first and closes last. */
  turn: number;
  /** Props for the action's button. */
  getRootProps: PropGetter<{ ref: Ref<never>; role: 'menuitem'; tabIndex: number }>;
}

const NO_DATA = {};

/** One action of the surrounding speed dial, at any depth below it. */
export function useSpeedDialAction(): UseSpeedDialActionResult {
  const dial = useContext(SpeedDialContext);
  const open = Boolean(dial?.open);
  const ref = useCollectionItem(dial?.actions, NO_DATA);
  const turn = useSharedValue(dial?.order, (elements) => {
    const index = elements.indexOf(ref.current!);
    if (index < 0) return 0;
    return open ? index : elements.length - index;
  });
  return {
    open,
    orientation: dial?.orientation ?? 'vertical',
    turn: turn ?? 0,
    getRootProps: (external) =>
      mergeInto({ ref: ref as Ref<never>, role: 'menuitem' as const, tabIndex: -1 }, external),
  };
}
