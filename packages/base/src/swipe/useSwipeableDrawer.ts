'use client';
import { useEffect, useState, type RefObject, type TouchEventHandler } from 'react';
import { useLatest } from '../primitives/effects';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { DrawerSwipe, type UseSwipeableDrawerOptions } from './DrawerSwipe';

export type { UseSwipeableDrawerOptions };

type SwipePropGetter = PropGetter<{ ref: RefObject<never>; onTouchStart: TouchEventHandler }>;

export interface UseSwipeableDrawerResult {
  /** Whether a finger is pulling the closed drawer. Render it as open meanwhile. */
  swiping: boolean;
  /** Props for the panel that moves. It must stay mounted while closed, and set its own `transform` to close. */
  getDrawerProps: SwipePropGetter;
  /** Props for the backdrop, whose opacity follows the swipe. */
  getBackdropProps: SwipePropGetter;
  /** Props for the strip at the screen's edge from which the drawer is pulled. */
  getSwipeAreaProps: SwipePropGetter;
}

/** Opens and closes a drawer by touch. A closed drawer has no listener on the document. */
export function useSwipeableDrawer(options: UseSwipeableDrawerOptions): UseSwipeableDrawerResult {
  const latest = useLatest(options);
  const [swiping, setSwiping] = useState(false);
  const [swipe] = useState(() => new DrawerSwipe(latest, setSwiping));

  // A listener that may cancel scrolling has to be there before the touch starts.
  const inUse = options.open || swiping;
  useEffect(() => (inUse ? swipe.listen() : undefined), [inUse, swipe]);

  const getterFor = (ref: RefObject<unknown>): SwipePropGetter =>
    ((external) => mergeInto({ ref, onTouchStart: swipe.start }, external)) as SwipePropGetter;
  return {
    swiping,
    getDrawerProps: getterFor(swipe.drawer),
    getBackdropProps: getterFor(swipe.backdrop),
    getSwipeAreaProps: getterFor(swipe.area),
  };
}
