import type { PageStep } from '@lamella/base/pagination';

const OPPOSITES = { first: 'last', previous: 'next', next: 'previous', last: 'first' } as const;

/** The step whose icon to show: from right to left, each arrow points the other way. */
export const stepInDirection = (step: PageStep, rtl: boolean): PageStep => (rtl ? OPPOSITES[step] : step);
