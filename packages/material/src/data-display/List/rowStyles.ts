import type { CSSObject } from '@lamella/system';
import { focusRing } from '../../engine/focusRing';
import { FORCED_SELECTED } from '../../engine/forcedColors';
import { tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';

export const ROW: CSSObject = {
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'flex-start',
  position: 'relative',
  boxSizing: 'border-box',
  textDecoration: 'none',
};

export const GUTTERS: CSSObject = { paddingInline: 16 };

export const paddingAboveAndBelow = (size: number): CSSObject => ({ paddingTop: size, paddingBottom: size });

export const rowDivider = (theme: Theme): CSSObject => ({
  borderBottom: `1px solid ${tokensOf(theme).palette.divider}`,
  backgroundClip: 'padding-box',
});

/** The hover, focus, selected and disabled looks of a row that can be pressed. */
export function rowStates(theme: Theme): CSSObject {
  const { action, primary } = tokensOf(theme).palette;
  const selected = (more?: number): CSSObject => ({
    backgroundColor: theme.alpha(primary.main, more ? `${action.selectedOpacity} + ${more}` : action.selectedOpacity),
  });
  return {
    '&:hover': {
      textDecoration: 'none',
      backgroundColor: action.hover,
      '@media (hover: none)': { backgroundColor: 'transparent' },
    },
    '&.Mui-selected': { ...selected(), '&.Mui-focusVisible': selected(action.focusOpacity), ...FORCED_SELECTED },
    '&.Mui-selected:hover': { ...selected(action.hoverOpacity), '@media (hover: none)': selected() },
    '&.Mui-focusVisible': { backgroundColor: action.focus, ...focusRing(theme, 'inset') },
    '&.Mui-disabled': { opacity: action.disabledOpacity },
  };
}
