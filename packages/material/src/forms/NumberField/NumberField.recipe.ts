import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { textFieldRecipe } from '../TextField/TextField.recipe';
import type { NumberFieldOwnerState } from './NumberField.types';

/** A bare button that draws a chevron, turned by `angle`. */
const stepper =
  (angle: number) =>
  (theme: Theme): CSSObject => {
    const { action } = tokensOf(theme).palette;
    return {
      display: 'flex',
      flex: 1,
      alignItems: 'center',
      justifyContent: 'center',
      minHeight: 0,
      padding: 0,
      border: 0,
      background: 'none',
      color: action.active,
      cursor: 'pointer',
      touchAction: 'manipulation',
      userSelect: 'none',
      WebkitTapHighlightColor: 'transparent',
      '&::before': {
        content: '""',
        boxSizing: 'border-box',
        width: 7,
        height: 7,
        // A clipped border survives forced colours, and is not mirrored by a right-to-left plugin.
        border: '2px solid',
        clipPath: 'polygon(0 0, 100% 0, 100% 2px, 2px 2px, 2px 100%, 0 100%)',
        rotate: `${angle}deg`,
        translate: `0 ${angle < 180 ? 2 : -2}px`,
      },
      '@media (hover: hover)': { '&:hover:enabled': { backgroundColor: action.hover } },
      '&:active:enabled': { backgroundColor: action.selected },
      '&:disabled': { color: action.disabled, cursor: 'default' },
    };
  };

export const numberFieldRecipe = defineRecipe<NumberFieldOwnerState>()('MuiNumberField', {
  extends: textFieldRecipe,
  props: {
    decreaseText: undefined,
    format: undefined,
    hideSteppers: false,
    increaseText: undefined,
    invalidText: undefined,
    largeStep: undefined,
    locale: undefined,
    max: undefined,
    min: undefined,
    onValueChange: undefined,
    readOnly: undefined,
    step: undefined,
  },
  slots: {
    root: {},
    steppers: {
      style: {
        display: 'flex',
        flexDirection: 'column',
        flex: 'none',
        alignSelf: 'stretch',
        width: 32,
        marginInlineStart: 4,
      },
      // The buttons reach across the padding that a boxed field has beside an adornment.
      variants: { variant: { outlined: { marginInlineEnd: -14 }, filled: { marginInlineEnd: -12 } } },
    },
    increase: { tag: 'button', style: stepper(45) },
    decrease: { tag: 'button', style: stepper(225) },
  },
});

export type NumberFieldClassKey = ClassKeyOf<typeof numberFieldRecipe>;
export interface NumberFieldClasses extends Record<NumberFieldClassKey, string> {}
export const numberFieldClasses: NumberFieldClasses = classesOf(numberFieldRecipe);
export const getNumberFieldUtilityClass = utilityClassOf(numberFieldRecipe);
