import type { CSSObject } from '@lamella/system';
import { tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';

export interface SnackbarOrigin {
  vertical: 'top' | 'bottom';
  horizontal: 'left' | 'center' | 'right';
}

const ACROSS = {
  left: { insetInlineStart: 24, insetInlineEnd: 'auto' },
  center: { left: '50%', right: 'auto', transform: 'translateX(-50%)' },
  right: { insetInlineStart: 'auto', insetInlineEnd: 24 },
};

/** Fixes an element to an edge of the window. On a phone it spans the width. */
export function anchorStyle(theme: Theme, { vertical, horizontal }: SnackbarOrigin): CSSObject {
  const edge = vertical === 'top' ? 'top' : 'bottom';
  return {
    zIndex: tokensOf(theme).zIndex.snackbar,
    position: 'fixed',
    display: 'flex',
    left: 8,
    right: 8,
    [edge]: 8,
    [theme.breakpoints.up('sm')]: { [edge]: 24, ...ACROSS[horizontal] },
  };
}

export const ALIGNMENT = { left: 'flex-start', center: 'center', right: 'flex-end' } as const;

export const DEFAULT_ORIGIN: SnackbarOrigin = { vertical: 'bottom', horizontal: 'left' };

/** The way that a Slide enters from this origin's edge. */
export const slideDirection = ({ vertical }: SnackbarOrigin): 'up' | 'down' => (vertical === 'top' ? 'down' : 'up');
