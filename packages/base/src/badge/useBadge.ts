'use client';
import { useEffect, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';

export interface UseBadgeOptions<Look = undefined> {
  /** The count or other content. */
  badgeContent?: ReactNode;
  /** Hides the badge. */
  invisible?: boolean | undefined;
  /** Whatever else must not change while the badge leaves, such as its colour. */
  look?: Look;
  /** The highest count that shows in full. The default is 99. */
  max?: number | undefined;
  /** Shows a badge that has no content, as a dot is. */
  showEmpty?: boolean | undefined;
  /** Shows a count of 0. */
  showZero?: boolean | undefined;
}

export interface UseBadgeResult<Look = undefined> {
  /** What to show: the content, or `99+` above `max`. A hidden badge keeps what it last showed. */
  displayValue: ReactNode;
  /** Whether the badge is hidden. */
  invisible: boolean;
  /** The `look` option, or while hidden the one that last showed. */
  look: Look;
  /** Props for the badge, which keep a hidden one from being read aloud. */
  getBadgeProps: PropGetter<Pick<HTMLAttributes<Element>, 'aria-hidden'>>;
}

/** Decides whether a badge shows and what it says, and holds it steady while it animates out. */
export function useBadge<Look = undefined>(options: UseBadgeOptions<Look> = {}): UseBadgeResult<Look> {
  const { badgeContent, max = 99, showEmpty, showZero } = options;
  const isEmpty = badgeContent === undefined || badgeContent === null;
  const invisible = Boolean(options.invisible || (isEmpty && !showEmpty) || (badgeContent === 0 && !showZero));
  const isCount = typeof badgeContent === 'number' || typeof badgeContent === 'string';
  const label = isCount && Number(badgeContent) > max ? `${max}+` : badgeContent;
  const current = { displayValue: invisible ? undefined : label, look: options.look as Look };

  const lastShown = useRef<typeof current>(undefined);
  useEffect(() => {
    if (!invisible) lastShown.current = current;
  });
  const { displayValue, look } = (invisible && lastShown.current) || current;

  const getBadgeProps = (external?: object): object => mergeInto(invisible ? { 'aria-hidden': true } : {}, external);
  return { displayValue, invisible, look, getBadgeProps } as UseBadgeResult<Look>;
}
