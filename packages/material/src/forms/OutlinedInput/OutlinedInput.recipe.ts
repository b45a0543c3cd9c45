import type { CSSObject } from '@lamella/system';
import { FORCED } from '../../engine/forcedColors';
import {
  classesOf,
  defineRecipe,
  ink,
  paletteColor,
  selectorOf,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import {
  INPUT_OVERRIDES,
  inputBaseClasses,
  inputBaseRecipe,
  ROOT_OVERRIDES,
  type InputBaseClassKey,
} from '../InputBase/InputBase.recipe';
import type { InputBaseOwnerState } from '../InputBase/InputBase.types';
import { adornedPadding, autofillStyle } from '../InputBase/variantStyles';
import type { OutlinedInputProps } from './OutlinedInput';

interface State extends InputBaseOwnerState, Pick<OutlinedInputProps, 'label'> {
  withLabel?: boolean;
}

const textPadding = (_theme: Theme, { size }: State): CSSObject => ({
  padding: size === 'small' ? '8.5px 14px' : '16.5px 14px',
});

function outlineColors(theme: Theme, { color = 'primary' }: State): CSSObject {
  const { palette, shape } = tokensOf(theme);
  const outline = selectorOf('MuiOutlinedInput', 'notchedOutline');
  return {
    borderRadius: shape.borderRadius,
    [`&:hover ${outline}`]: { borderColor: palette.text.primary },
    '@media (hover: none)': { [`&:hover ${outline}`]: { borderColor: ink(theme, 0.23) } },
    [`&.Mui-focused ${outline}`]: { borderWidth: 2, borderColor: paletteColor(theme, color)?.main },
    [`&.Mui-error ${outline}`]: { borderColor: palette.error.main },
    [`&.Mui-disabled ${outline}`]: { borderColor: palette.action.disabled },
    [FORCED]: {
      [`&.Mui-error ${outline}`]: { borderStyle: 'dashed', borderWidth: 2 },
      [`&.Mui-focused ${outline}`]: { border: '3px solid Highlight !important' },
      [`&.Mui-disabled ${outline}`]: { borderColor: 'GrayText !important' },
    },
  };
}

/** The legend holds an unseen copy of the label, and so cuts a gap of the right width in the fieldset's border. */
function notch({ transitions }: Theme, { notched }: State): CSSObject {
  const timing = notched ? { duration: 100, delay: 50 } : { duration: 50 };
  return {
    display: 'block',
    height: 11,
    maxWidth: notched ? '100%' : 0.01,
    fontSize: '0.75em',
    whiteSpace: 'nowrap',
    visibility: 'hidden',
    transition: transitions.create('max-width', { ...timing, easing: transitions.easing.easeOut }),
    '& > span': { display: 'inline-block', paddingLeft: 5, paddingRight: 5, opacity: 0, visibility: 'visible' },
  };
}

export const outlinedInputRecipe = defineRecipe<State>()('MuiOutlinedInput', {
  extends: inputBaseRecipe,
  props: { label: undefined },
  slots: {
    root: {
      overrides: ROOT_OVERRIDES,
      style: outlineColors,
      variants: { ...adornedPadding(14), multiline: { true: textPadding } },
    },
    input: {
      overrides: INPUT_OVERRIDES,
      style: (theme) => autofillStyle(theme, { borderRadius: 'inherit' }),
      variants: { multiline: { true: { padding: 0 }, false: textPadding }, ...adornedPadding(0) },
    },
    notchedOutline: {
      tag: 'fieldset',
      style: (theme) => ({
        position: 'absolute',
        top: -5,
        right: 0,
        bottom: 0,
        left: 0,
        minWidth: '0%',
        margin: 0,
        padding: '0 8px',
        borderWidth: 1,
        borderStyle: 'solid',
        borderColor: ink(theme, 0.23),
        borderRadius: 'inherit',
        overflow: 'hidden',
        textAlign: 'start',
        pointerEvents: 'none',
      }),
    },
    legend: {
      tag: 'legend',
      class: false,
      // `float` and `width` undo what CSS resets such as Bootstrap's give a legend.
      style: { float: 'unset', width: 'auto', padding: 0, overflow: 'hidden' },
      variants: { withLabel: { true: notch, false: { lineHeight: '11px' } } },
    },
  },
});

export type OutlinedInputClassKey = ClassKeyOf<typeof outlinedInputRecipe> | InputBaseClassKey;
export interface OutlinedInputClasses extends Record<OutlinedInputClassKey, string> {}
export const outlinedInputClasses: OutlinedInputClasses = { ...inputBaseClasses, ...classesOf(outlinedInputRecipe) };
export const getOutlinedInputUtilityClass = utilityClassOf(outlinedInputRecipe);
