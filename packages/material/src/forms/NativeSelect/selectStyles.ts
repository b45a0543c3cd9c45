import type { CSSObject } from '@lamella/system';
import { tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { SelectStyleState } from './NativeSelect.types';

export const VARIANTS = ['standard', 'filled', 'outlined'] as const;
export const SELECT_CLASSES = ['{variant}', 'multiple', 'disabled', 'error'] as const;
export const ICON_CLASSES = [
  'icon{Variant}',
  { iconOpen: (state: SelectStyleState) => state.open },
  'disabled',
] as const;

export const isBoxed = ({ variant }: SelectStyleState): boolean => variant === 'filled' || variant === 'outlined';

/** The width that the arrow takes at the end of the field. */
export const arrowRoom = (state: SelectStyleState): number => (isBoxed(state) ? 32 : 24);

export function selectStyle(theme: Theme, state: SelectStyleState): CSSObject {
  const borderRadius = state.variant === 'outlined' ? tokensOf(theme).shape.borderRadius : 0;
  return {
    appearance: 'none',
    userSelect: 'none',
    cursor: 'pointer',
    borderRadius,
    '&:focus': { borderRadius },
    '&.Mui-disabled': { cursor: 'default' },
    // Stronger than the padding that a customised input gives its text.
    '&&&': { paddingInlineEnd: arrowRoom(state), minWidth: isBoxed(state) ? undefined : 16 },
  };
}

export function iconStyle(theme: Theme, state: SelectStyleState): CSSObject {
  const { action } = tokensOf(theme).palette;
  return {
    position: 'absolute',
    insetInlineEnd: isBoxed(state) ? 7 : 0,
    top: 'calc(50% - .5em)',
    transform: state.open ? 'rotate(180deg)' : undefined,
    color: action.active,
    pointerEvents: 'none',
    '&.Mui-disabled': { color: action.disabled },
  };
}
