import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ButtonBaseOwnerState } from './ButtonBase.types';

export const buttonBaseRecipe = defineRecipe<ButtonBaseOwnerState>()('MuiButtonBase', {
  props: {
    action: undefined,
    centerRipple: undefined,
    disabled: false,
    disableRipple: undefined,
    disableTouchRipple: undefined,
    focusRipple: undefined,
    focusVisibleClassName: undefined,
    LinkComponent: undefined,
    nativeButton: undefined,
    onFocusVisible: undefined,
    tabIndex: undefined,
    TouchRippleProps: undefined,
    touchRippleRef: undefined,
    type: undefined,
  },
  slots: {
    root: {
      tag: 'button',
      classes: ['disabled', 'focusVisible'],
      style: (theme) => ({
        display: 'inline-flex',
        alignItems: 'center',
        justifyContent: 'center',
        verticalAlign: 'middle',
        position: 'relative',
        boxSizing: 'border-box',
        margin: 0,
        padding: 0,
        border: 0,
        borderRadius: 0,
        outline: 0,
        appearance: 'none',
        color: 'inherit',
        backgroundColor: 'transparent',
        textDecoration: 'none',
        cursor: 'pointer',
        userSelect: 'none',
        WebkitTapHighlightColor: 'transparent',
        '&.Mui-disabled': { pointerEvents: 'none', cursor: 'default' },
        '@media print': { WebkitPrintColorAdjust: 'exact', printColorAdjust: 'exact' },
        '&.Mui-focusVisible': focusRing(theme),
      }),
    },
  },
});

export type ButtonBaseClassKey = ClassKeyOf<typeof buttonBaseRecipe>;
export interface ButtonBaseClasses extends Record<ButtonBaseClassKey, string> {}
export const buttonBaseClasses: ButtonBaseClasses = classesOf(buttonBaseRecipe);
export const getButtonBaseUtilityClass = utilityClassOf(buttonBaseRecipe);
