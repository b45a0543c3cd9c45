'use client';
import { useRef, useState, type Ref } from 'react';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { useWarning } from '../primitives/warn';

export interface UseBreadcrumbsOptions {
  /** How many items the trail has. */
  count: number;
  /** How many items a collapsed trail keeps at its end. The default is 1. */
  itemsAfterCollapse?: number | undefined;
  /** How many items a collapsed trail keeps at its start. The default is 1. */
  itemsBeforeCollapse?: number | undefined;
  /** The most items that show without collapsing. The default is 8, and 0 never collapses. */
  maxItems?: number | undefined;
}

export interface UseBreadcrumbsResult {
  /** The items that the expand button stands for, if any. */
  collapsed: { start: number; count: number } | undefined;
  /** Whether the user has asked for the whole trail. */
  expanded: boolean;
  /** Props for the button that shows the whole trail. Name it with `aria-label`. */
  getExpandProps: PropGetter<{ onClick: () => void }>;
  /** Props for the list. */
  getListProps: PropGetter<{ ref: Ref<never> }>;
}

/** A trail of links whose middle folds away while it is long. */
export function useBreadcrumbs(options: UseBreadcrumbsOptions): UseBreadcrumbsResult {
  const { count, itemsAfterCollapse: after = 1, itemsBeforeCollapse: before = 1, maxItems = 8 } = options;
  const [expanded, setExpanded] = useState(false);
  const ref = useRef<HTMLElement>(null);
  const tooLong = maxItems > 0 && count > maxItems;
  const foldable = count - before - after;

  useWarning(
    'Breadcrumbs',
    process.env.NODE_ENV !== 'production' &&
      tooLong &&
      foldable <= 0 &&
      `cannot collapse, because \`itemsBeforeCollapse\` (${before}) and \`itemsAfterCollapse\` (${after}) keep all ` +
        `${count} items. Lower them until their sum is below \`maxItems\` (${maxItems}), or raise it.`,
  );

  // The button that had focus is gone.
  useLayoutEffectOnClient(() => {
    if (expanded) ref.current?.querySelector<HTMLElement>('a[href], button:enabled, [tabindex]')?.focus();
  }, [expanded]);

  const getExpandProps = (external?: object) => mergeInto({ onClick: () => setExpanded(true) }, external);
  const getListProps = (external?: object) => mergeInto({ ref }, external);
  return {
    collapsed: tooLong && foldable > 0 && !expanded ? { start: before, count: foldable } : undefined,
    expanded,
    getExpandProps: getExpandProps as UseBreadcrumbsResult['getExpandProps'],
    getListProps: getListProps as UseBreadcrumbsResult['getListProps'],
  };
}
