import type { CSSObject } from '@lamella/system';
import { FORCED_SELECTED } from '../../engine/forcedColors';
import {
  classesOf,
  defineRecipe,
  paletteVariant,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { buttonBaseRecipe } from '../ButtonBase/ButtonBase.recipe';
import type { ButtonBaseOwnerState } from '../ButtonBase/ButtonBase.types';
import type { ToggleButtonOwnProps } from './ToggleButton.types';

interface State extends ButtonBaseOwnerState, Omit<ToggleButtonOwnProps, 'classes'> {}

function selectedIn(theme: Theme, color: string): CSSObject {
  const { hoverOpacity, selectedOpacity } = tokensOf(theme).palette.action;
  const backgroundColor = theme.alpha(color, selectedOpacity);
  return {
    '&.Mui-selected': {
      color,
      backgroundColor,
      '&:hover': {
        backgroundColor: theme.alpha(color, `${selectedOpacity} + ${hoverOpacity}`),
        '@media (hover: none)': { backgroundColor },
      },
      ...FORCED_SELECTED,
    },
  };
}

export const toggleButtonRecipe = defineRecipe<State>()('MuiToggleButton', {
  extends: buttonBaseRecipe,
  props: {
    color: 'standard',
    disableFocusRipple: false,
    fullWidth: false,
    onChange: undefined,
    onClick: undefined,
    selected: undefined,
    size: 'medium',
  },
  values: { color: ['standard', 'primary', 'secondary'], size: ['small', 'medium', 'large'] },
  slots: {
    root: {
      classes: ['selected', 'disabled', 'fullWidth', 'size{Size}', '{color}'],
      style: (theme) => {
        const { palette, shape } = tokensOf(theme);
        return {
          ...theme.typography.button,
          padding: 11,
          border: `1px solid ${palette.divider}`,
          borderRadius: shape.borderRadius,
          color: palette.action.active,
          '&.Mui-disabled': {
            color: palette.action.disabled,
            border: `1px solid ${palette.action.disabledBackground}`,
          },
          '&:hover': {
            textDecoration: 'none',
            backgroundColor: theme.alpha(palette.text.primary, palette.action.hoverOpacity),
            '@media (hover: none)': { backgroundColor: 'transparent' },
          },
        };
      },
      variants: {
        color: paletteVariant((color, theme) => selectedIn(theme, color.main), {
          standard: (theme) => selectedIn(theme, tokensOf(theme).palette.text.primary),
        }),
        fullWidth: { true: { width: '100%' } },
        size: {
          small: ({ typography }) => ({ padding: 7, fontSize: typography.pxToRem(13) }),
          large: ({ typography }) => ({ padding: 15, fontSize: typography.pxToRem(15) }),
        },
      },
    },
  },
});

export type ToggleButtonClassKey = ClassKeyOf<typeof toggleButtonRecipe>;
export interface ToggleButtonClasses extends Record<ToggleButtonClassKey, string> {}
export const toggleButtonClasses: ToggleButtonClasses = classesOf(toggleButtonRecipe);
export const getToggleButtonUtilityClass = utilityClassOf(toggleButtonRecipe);
