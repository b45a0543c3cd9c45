import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { InputAdornmentOwnerState } from './InputAdornment';

export const inputAdornmentRecipe = defineRecipe<InputAdornmentOwnerState>()('MuiInputAdornment', {
  props: { disablePointerEvents: false, disableTypography: false, position: undefined, variant: undefined },
  values: { position: ['start', 'end'], size: ['small'], variant: ['standard', 'filled', 'outlined'] },
  slots: {
    root: {
      classes: ['position{Position}', 'disablePointerEvents', '{variant}', 'hiddenLabel', 'size{Size}'],
      style: (theme) => ({
        display: 'flex',
        alignItems: 'center',
        maxHeight: '2em',
        whiteSpace: 'nowrap',
        color: tokensOf(theme).palette.action.active,
      }),
      variants: {
        // The label of a filled field lies above a start adornment, which moves down to the line of the text.
        variant: {
          filled: () => ({
            [`&&${selectorOf('MuiInputAdornment', 'positionStart')}:not(${selectorOf('MuiInputAdornment', 'hiddenLabel')})`]:
              { marginTop: 16 },
          }),
        },
        position: { start: { marginInlineEnd: 8 }, end: { marginInlineStart: 8 } },
        disablePointerEvents: { true: { pointerEvents: 'none' } },
      },
    },
  },
});

export type InputAdornmentClassKey = ClassKeyOf<typeof inputAdornmentRecipe>;
export interface InputAdornmentClasses extends Record<InputAdornmentClassKey, string> {}
export const inputAdornmentClasses: InputAdornmentClasses = classesOf(inputAdornmentRecipe);
export const getInputAdornmentUtilityClass = utilityClassOf(inputAdornmentRecipe);
