'use client';
import { useCallback, useRef, useState, type CSSProperties, type Ref } from 'react';
import type { ReducedMotionMode } from '../primitives/dom';
import { useLatest, useLayoutEffectOnClient } from '../primitives/effects';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { UseTabsResult } from './useTabs';
import { watchRow, type RowLayout, type RowWatcher } from './watchRow';

export interface UseTabsLayoutOptions {
  /** How long a scroll takes, in milliseconds. The default is 300. */
  duration?: number | undefined;
  /** When to jump instead of scrolling. The default is `system`: when the user asks for less motion. */
  reducedMotion?: ReducedMotionMode | undefined;
}

export interface UseTabsLayoutResult {
  /** Whether some of the row is out of view at its start. */
  canScrollBack: boolean;
  /** Whether some of the row is out of view at its end. */
  canScrollForward: boolean;
  /** Props for the element that scrolls the list and holds the indicator. Give it `position: relative`. */
  getScrollerProps: PropGetter<{ ref: Ref<never> }>;
  /** Lays an absolutely positioned element along the selected tab. It is undefined until the tabs are measured. */
  indicatorStyle: CSSProperties | undefined;
  /** Whether a horizontal row starts at the right. */
  rtl: boolean;
  /** Scrolls by as many tabs as fit: 1 towards the end, -1 towards the start. */
  scrollByPage: (direction: 1 | -1) => void;
  /** Measures again, after a change that moved the tabs without resizing any. */
  update: () => void;
}

interface Placement extends RowLayout {
  /** The row has just come out of hiding, so the indicator has nowhere to slide from. */
  revealed: boolean;
}

// Far below what shows, and far above the noise in a measurement.
const PRECISION = 0.05;

const isSameSpot = (a: RowLayout, b: RowLayout): boolean =>
  a.side === b.side && Math.abs(a.start - b.start) < PRECISION && Math.abs(a.size - b.size) < PRECISION;

function nextPlacement(before: Placement | undefined, layout: RowLayout): Placement {
  if (!before) return { ...layout, revealed: false };
  const stayed = isSameSpot(before, layout);
  const flags = ['canScrollBack', 'canScrollForward', 'shown'] as const;
  if (stayed && flags.every((flag) => before[flag] === layout[flag])) return before;
  return { ...layout, revealed: stayed ? before.revealed : !before.shown };
}

function indicatorStyleOf({ revealed, side, size, start }: Placement): CSSProperties {
  return { [side]: start, [side === 'top' ? 'height' : 'width']: size, ...(revealed && { transition: 'none' }) };
}

/** The indicator's place and the scrolling of a row of tabs. Call it in the component that calls `useTabs`. */
export function useTabsLayout(
  tabs: Pick<UseTabsResult<unknown>, 'context' | 'orientation' | 'rtl'>,
  { duration = 300, reducedMotion }: UseTabsLayoutOptions = {},
): UseTabsLayoutResult {
  const [placement, setPlacement] = useState<Placement>();
  const ref = useRef<HTMLElement>(null);
  const scroller = useRef<RowWatcher>(undefined);
  const row = useLatest({ ...tabs, duration, reducedMotion });

  useLayoutEffectOnClient(() => {
    if (scroller.current?.element !== ref.current) {
      scroller.current?.stop();
      let last: Placement | undefined;
      const onLayout = (layout: RowLayout): void => {
        const next = nextPlacement(last, layout);
        if (next !== last) setPlacement((last = next));
      };
      scroller.current = ref.current ? watchRow(ref.current, row, onLayout) : undefined;
    }
    scroller.current?.update();
  });
  useLayoutEffectOnClient(
    () => () => {
      scroller.current?.stop();
      scroller.current = undefined;
    },
    [],
  );

  const getScrollerProps = (external?: object) => mergeInto({ ref }, external);
  return {
    canScrollBack: Boolean(placement?.canScrollBack),
    canScrollForward: Boolean(placement?.canScrollForward),
    getScrollerProps: getScrollerProps as UseTabsLayoutResult['getScrollerProps'],
    indicatorStyle: placement && indicatorStyleOf(placement),
    rtl: placement && placement.side !== 'top' ? placement.side === 'right' : Boolean(tabs.rtl),
    scrollByPage: (direction) => scroller.current?.scrollByPage(direction),
    update: useCallback(() => scroller.current?.update(), []),
  };
}
