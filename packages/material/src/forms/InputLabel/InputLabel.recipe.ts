import type { CSSObject } from '@lamella/system';
import { directionSign, SIGN } from '../../engine/direction';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { formLabelRecipe } from '../FormLabel/FormLabel.recipe';
import { arrowRoom } from '../NativeSelect/selectStyles';
import type { InputLabelOwnerState } from './InputLabel';

type State = InputLabelOwnerState;

interface Placement {
  inset: number;
  /** The distance from the top, at the medium size and the small one. */
  resting: [number, number];
  shrunk: [number, number];
  shrunkWidth: string;
}

const STANDARD: Placement = { inset: 0, resting: [20, 17], shrunk: [-1.5, -1.5], shrunkWidth: '133%' };
const BOXED: Record<string, Placement | undefined> = {
  filled: { inset: 12, resting: [16, 13], shrunk: [7, 4], shrunkWidth: 'calc(133% - 24px)' },
  outlined: { inset: 14, resting: [16, 9], shrunk: [-9, -9], shrunkWidth: 'calc(133% - 32px)' },
};

const unlessSelect = (width: string): string => `var(--InputLabel-maxWidth, ${width})`;

function placement(_theme: Theme, state: State): CSSObject {
  const { shrink, variant = 'standard' } = state;
  const boxed = BOXED[variant];
  const { inset, resting, shrunk, shrunkWidth } = boxed ?? STANDARD;
  const top = (shrink ? shrunk : resting)[state.size === 'small' ? 1 : 0];
  const transform = `translate(${inset && `calc(${SIGN} * ${inset}px)`}, ${top}px) scale(${shrink ? 0.75 : 1})`;
  if (!boxed) {
    const moves = shrink || state.inFormControl || state.size === 'small';
    return { transform: moves ? transform : undefined, maxWidth: shrink ? shrunkWidth : unlessSelect('100%') };
  }
  // Above the autofill background; and while it rests, clicks go through it to the input.
  return shrink
    ? { zIndex: 1, transform, maxWidth: unlessSelect(shrunkWidth), pointerEvents: 'auto', userSelect: 'none' }
    : { zIndex: 1, transform, maxWidth: unlessSelect('calc(100% - 24px)'), pointerEvents: 'none' };
}

const ARROWS = ['MuiSelect', 'MuiNativeSelect'].map((name) => `~ * > ${selectorOf(name, 'icon')}`);

/** Ends the label before a select's arrow, unless it has moved out of the field. */
function beforeArrow(_theme: Theme, state: State): CSSObject | false {
  const { shrink, variant = 'standard' } = state;
  if (shrink && variant !== 'filled') return false;
  const room = (BOXED[variant]?.inset ?? 0) + arrowRoom({ variant });
  const width = shrink ? `calc((100% - ${room}px) / 0.75)` : `calc(100% - ${room}px)`;
  // A variable, so that a `maxWidth` of the user's still wins.
  return { [`&:has(${ARROWS.join(', ')})`]: { '--InputLabel-maxWidth': width } };
}

export const inputLabelRecipe = defineRecipe<State>()('MuiInputLabel', {
  extends: formLabelRecipe,
  props: { disableAnimation: false, margin: undefined, shrink: undefined, size: undefined, variant: undefined },
  values: { size: ['small'], variant: ['standard', 'filled', 'outlined'] },
  slots: {
    root: {
      classes: [
        'formControl',
        { 'size{Size}': (state) => state.size !== 'medium' },
        'shrink',
        { animated: (state) => !state.disableAnimation },
        '{variant}',
      ],
      overrides: [
        { root: true },
        'formControl',
        { sizeSmall: (state) => state.size === 'small' },
        'shrink',
        { animated: (state) => !state.disableAnimation },
        'focused',
        '{variant}',
      ],
      descendants: { asterisk: [] },
      style: (theme, state) => [
        {
          ...directionSign(theme),
          transformOrigin: `calc(50% - ${SIGN} * 50%) 0`,
          display: 'block',
          overflow: 'hidden',
          textOverflow: 'ellipsis',
          whiteSpace: 'nowrap',
        },
        placement(theme, state),
      ],
      variants: {
        formControl: { true: { position: 'absolute', insetInlineStart: 0, top: 0 } },
        inFormControl: { true: beforeArrow },
        disableAnimation: {
          false: ({ transitions: { create, duration, easing } }) => ({
            transition: create(['color', 'transform', 'max-width'], {
              duration: duration.shorter,
              easing: easing.easeOut,
            }),
          }),
        },
      },
    },
    asterisk: { overrides: [] },
  },
  extraClasses: ['disabled', 'error', 'focused', 'required'],
});

export type InputLabelClassKey = ClassKeyOf<typeof inputLabelRecipe>;
export interface InputLabelClasses extends Record<InputLabelClassKey, string> {}
export const inputLabelClasses: InputLabelClasses = classesOf(inputLabelRecipe);
export const getInputLabelUtilityClasses = utilityClassOf(inputLabelRecipe);
