import type { HTMLAttributes } from 'react';

export type ProgressProps = Pick<HTMLAttributes<Element>, 'role' | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow'>;

/** How far a value is from `min` to `max`, from 0 to 100. What is not a number, such as 0 / 0, counts as 0. */
export function progressPercent(value: number, min = 0, max = 100): number {
  return max > min ? Math.min(Math.max((value - min) * (100 / (max - min)), 0), 100) || 0 : 0;
}

/** The role and range of a progress bar. With no value it is indeterminate. A percentage is announced whole. */
export function getProgressProps(value: number | undefined, min = 0, max = 100): ProgressProps {
  if (value === undefined || Number.isNaN(value)) return { role: 'progressbar' };
  const now = min === 0 && max === 100 ? Math.round(value) : value;
  return { role: 'progressbar', 'aria-valuenow': now, 'aria-valuemin': min, 'aria-valuemax': max };
}
