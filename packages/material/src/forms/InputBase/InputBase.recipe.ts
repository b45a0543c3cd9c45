import type { CSSObject } from '@lamella/system';
import { focusRing } from '../../engine/focusRing';
import { FORCED } from '../../engine/forcedColors';
import {
  byMode,
  classesOf,
  defineRecipe,
  selectorOf,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { InputBaseOwnerState } from './InputBase.types';

type State = InputBaseOwnerState;

const hasSize = (state: State): boolean => state.size !== 'medium';

const ROOT_CLASSES = [
  'formControl',
  { adornedStart: (state: State) => state.startAdornment, adornedEnd: (state: State) => state.endAdornment },
  { 'size{Size}': hasSize },
  'multiline',
  'color{Color}',
  'fullWidth',
  { hiddenLabel: (state: State) => state.controlHidesLabel },
] as const;

const INPUT_CLASSES = [
  {
    'inputSize{Size}': (state: State) => state.size === 'small',
    inputMultiline: (state: State) => state.multiline,
    inputTypeSearch: (state: State) => state.type === 'search',
    inputAdornedStart: (state: State) => state.startAdornment,
    inputAdornedEnd: (state: State) => state.endAdornment,
    inputHiddenLabel: (state: State) => state.controlHidesLabel,
  },
] as const;

/** The three variants answer to InputBase's keys of `styleOverrides`, though they carry few classes of their own. */
export const ROOT_OVERRIDES = [{ root: true }, ...ROOT_CLASSES] as const;
export const INPUT_OVERRIDES = [{ input: true }, ...INPUT_CLASSES] as const;

function placeholderStyle(theme: Theme): CSSObject {
  const opacity = theme.vars?.opacity.inputPlaceholder ?? byMode(theme, 0.42, 0.5);
  const transition = theme.transitions.create('opacity', { duration: theme.transitions.duration.shorter });
  const field = `${selectorOf('MuiInputBase', 'formControl')} &`;
  return {
    '&::placeholder': { color: 'currentColor', opacity, transition, [FORCED]: { opacity: 1 } },
    // A resting label lies over the placeholder. In server markup a `style` element may stand between the two.
    [`label[data-shrink=false] + ${field}, label[data-shrink=false] + style + ${field}`]: {
      '&::placeholder': { opacity: '0 !important' },
    },
  };
}

/** Autofill fires no event of its own, so it starts an animation. Only an input that was autofilled runs the second. */
const AUTOFILL_SIGNALS: CSSObject = {
  '@keyframes mui-auto-fill': { from: { animationName: 'mui-auto-fill' } },
  '@keyframes mui-auto-fill-cancel': { from: { animationName: 'mui-auto-fill-cancel' } },
  '&[data-was-autofilled]': { animationName: 'mui-auto-fill-cancel', animationDuration: '10ms' },
  '&:-webkit-autofill': { animationName: 'mui-auto-fill', animationDuration: '5000s' },
};

/** A component that extends this recipe renders with `useInputBase`. */
export const inputBaseRecipe = defineRecipe<State>()('MuiInputBase', {
  props: {
    'aria-describedby': undefined,
    autoComplete: undefined,
    autoFocus: undefined,
    color: undefined,
    defaultValue: undefined,
    disabled: undefined,
    disableInjectingGlobalStyles: undefined,
    disableUnderline: undefined,
    endAdornment: undefined,
    error: undefined,
    fullWidth: false,
    hiddenLabel: undefined,
    id: undefined,
    inputComponent: 'input',
    inputProps: undefined,
    inputRef: undefined,
    margin: undefined,
    maxRows: undefined,
    minRows: undefined,
    multiline: false,
    name: undefined,
    notched: undefined,
    onBlur: undefined,
    onChange: undefined,
    onFocus: undefined,
    onKeyDown: undefined,
    onKeyUp: undefined,
    placeholder: undefined,
    readOnly: undefined,
    renderSuffix: undefined,
    required: undefined,
    rows: undefined,
    size: undefined,
    startAdornment: undefined,
    type: 'text',
    value: undefined,
  },
  values: { color: ['secondary'], size: ['small'] },
  slots: {
    root: {
      classes: [...ROOT_CLASSES, 'disabled', 'error', 'focused', 'readOnly'],
      style: (theme) => ({
        ...theme.typography.body1,
        lineHeight: '1.4375em',
        color: tokensOf(theme).palette.text.primary,
        display: 'inline-flex',
        alignItems: 'center',
        position: 'relative',
        boxSizing: 'border-box',
        cursor: 'text',
        '&.Mui-disabled': { color: tokensOf(theme).palette.text.disabled, cursor: 'default' },
        // A field with no line to thicken has nothing else to show its focus.
        '&.Mui-focused:not([class*=OutlinedInput-root], [class*=Input-underline])': focusRing(theme),
      }),
      variants: {
        multiline: { true: (_theme, { size }) => ({ padding: size === 'small' ? '1px 0 5px' : '4px 0 5px' }) },
        fullWidth: { true: { width: '100%' } },
      },
    },
    input: {
      tag: 'input',
      classes: [...INPUT_CLASSES, 'disabled', 'readOnly'],
      style: (theme) => ({
        display: 'block',
        boxSizing: 'content-box',
        width: '100%',
        minWidth: 0,
        height: '1.4375em',
        margin: 0,
        padding: '4px 0 5px',
        border: 0,
        background: 'none',
        color: 'currentColor',
        font: 'inherit',
        letterSpacing: 'inherit',
        WebkitTapHighlightColor: 'transparent',
        ...placeholderStyle(theme),
        '&:focus': { outline: 0 },
        '&:invalid': { boxShadow: 'none' },
        '&::-webkit-search-decoration': { WebkitAppearance: 'none' },
        // Safari greys a disabled input's text with these two, whatever its colour.
        '&.Mui-disabled': { opacity: 1, WebkitTextFillColor: tokensOf(theme).palette.text.disabled },
      }),
      variants: {
        disableInjectingGlobalStyles: { false: AUTOFILL_SIGNALS },
        size: { small: { paddingTop: 1 } },
        multiline: { true: { height: 'auto', padding: 0, resize: 'none' } },
        type: { search: { MozAppearance: 'textfield' } },
      },
    },
  },
});

export type InputBaseClassKey = ClassKeyOf<typeof inputBaseRecipe>;
export interface InputBaseClasses extends Record<InputBaseClassKey, string> {}
export const inputBaseClasses: InputBaseClasses = classesOf(inputBaseRecipe);
export const getInputBaseUtilityClass = utilityClassOf(inputBaseRecipe);
