import type { CSSObject } from '@lamella/system';
import { byMode, classesOf, defineRecipe, ink, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import {
  INPUT_OVERRIDES,
  inputBaseClasses,
  inputBaseRecipe,
  ROOT_OVERRIDES,
  type InputBaseClassKey,
} from '../InputBase/InputBase.recipe';
import { adornedPadding, autofillStyle, underline } from '../InputBase/variantStyles';
import type { FilledInputOwnerState } from './FilledInput';

type State = FilledInputOwnerState;

function textPadding({ hiddenLabel, size }: State): CSSObject {
  if (hiddenLabel) return { padding: size === 'small' ? '8px 12px 9px' : '16px 12px 17px' };
  return { padding: size === 'small' ? '21px 12px 4px' : '25px 12px 8px' };
}

function surface(theme: Theme): CSSObject {
  const { bg, hoverBg, disabledBg } = theme.vars?.palette.FilledInput ?? {
    bg: ink(theme, byMode(theme, 0.06, 0.09)),
    hoverBg: ink(theme, byMode(theme, 0.09, 0.13)),
    disabledBg: ink(theme, 0.12),
  };
  const { create, duration, easing } = theme.transitions;
  const radius = tokensOf(theme).shape.borderRadius;
  return {
    backgroundColor: bg,
    borderTopLeftRadius: radius,
    borderTopRightRadius: radius,
    transition: create('background-color', { duration: duration.shorter, easing: easing.easeOut }),
    '&:hover': { backgroundColor: hoverBg, '@media (hover: none)': { backgroundColor: bg } },
    '&.Mui-focused': { backgroundColor: bg },
    '&.Mui-disabled': { backgroundColor: disabledBg },
  };
}

export const filledInputRecipe = defineRecipe<State>()('MuiFilledInput', {
  extends: inputBaseRecipe,
  slots: {
    root: {
      classes: [
        {
          underline: (state) => !state.disableUnderline,
          adornedStart: (state) => state.startAdornment,
          adornedEnd: (state) => state.endAdornment,
          sizeSmall: (state) => state.ownSize === 'small',
          hiddenLabel: (state) => state.ownHiddenLabel,
        },
        'multiline',
      ],
      overrides: [...ROOT_OVERRIDES, { underline: (state) => !state.disableUnderline }],
      style: surface,
      variants: {
        disableUnderline: { false: underline(1) },
        ...adornedPadding(12),
        multiline: { true: (_theme, state) => textPadding(state) },
      },
    },
    input: {
      overrides: INPUT_OVERRIDES,
      style: (theme) => autofillStyle(theme, { borderTopLeftRadius: 'inherit', borderTopRightRadius: 'inherit' }),
      variants: {
        multiline: { true: { padding: 0 }, false: (_theme, state) => textPadding(state) },
        ...adornedPadding(0),
      },
    },
  },
});

export type FilledInputClassKey = ClassKeyOf<typeof filledInputRecipe> | InputBaseClassKey;
export interface FilledInputClasses extends Record<FilledInputClassKey, string> {}
export const filledInputClasses: FilledInputClasses = { ...inputBaseClasses, ...classesOf(filledInputRecipe) };
export const getFilledInputUtilityClass = utilityClassOf(filledInputRecipe);
