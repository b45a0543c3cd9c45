import { keyframes } from '@lamella/system';
import type { Ref } from 'react';
import { FORCED } from '../../engine/forcedColors';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { RIPPLE_DURATION, type Ripples } from './Ripples';
import type { TouchRippleActions } from './TouchRipple.types';

export interface TouchRippleOwnerState {
  actionsRef?: Ref<TouchRippleActions> | undefined;
  center?: boolean | undefined;
  classes?: Record<string, string | undefined> | undefined;
  pulsing: boolean;
  ripples: Ripples;
}

export const touchRippleRecipe = defineRecipe<TouchRippleOwnerState>()('MuiTouchRipple', {
  props: { actionsRef: undefined, center: undefined, pulsing: undefined, ripples: undefined },
  extraClasses: ['rippleVisible', 'ripplePulsate', 'child', 'childLeaving', 'childPulsate'],
  slots: {
    root: {
      tag: 'span',
      style: {
        position: 'absolute',
        inset: 0,
        zIndex: 0,
        overflow: 'hidden',
        borderRadius: 'inherit',
        pointerEvents: 'none',
        // It would be painted in the page's colour, over the label.
        [FORCED]: { display: 'none' },
      },
    },
    ripple: {
      style: ({ transitions: { easing, duration } }) => {
        const spread = keyframes({
          from: { transform: 'scale(0)', opacity: 0.1 },
          to: { transform: 'scale(1)', opacity: 0.3 },
        });
        const fade = keyframes({ from: { opacity: 1 }, to: { opacity: 0 } });
        const pulse = keyframes({ '50%': { transform: 'scale(0.92)' } });
        return {
          position: 'absolute',
          opacity: 0,
          [`&${selectorOf('MuiTouchRipple', 'rippleVisible')}`]: {
            opacity: 0.3,
            transform: 'scale(1)',
            animation: `${spread} ${RIPPLE_DURATION}ms ${easing.easeInOut}`,
          },
          [`&${selectorOf('MuiTouchRipple', 'ripplePulsate')}`]: { animationDuration: `${duration.shorter}ms` },
          [`& ${selectorOf('MuiTouchRipple', 'child')}`]: {
            display: 'block',
            width: '100%',
            height: '100%',
            borderRadius: '50%',
            backgroundColor: 'currentColor',
            opacity: 1,
          },
          [`& ${selectorOf('MuiTouchRipple', 'childLeaving')}`]: {
            opacity: 0,
            animation: `${fade} ${RIPPLE_DURATION}ms ${easing.easeInOut}`,
          },
          [`& ${selectorOf('MuiTouchRipple', 'childPulsate')}`]: {
            position: 'absolute',
            top: 0,
            left: 0,
            animation: `${pulse} 2500ms ${easing.easeInOut} 200ms infinite`,
          },
        };
      },
    },
  },
});

export type TouchRippleClassKey = ClassKeyOf<typeof touchRippleRecipe>;
export interface TouchRippleClasses extends Record<TouchRippleClassKey, string> {}
export const touchRippleClasses: TouchRippleClasses = classesOf(touchRippleRecipe);
export const getTouchRippleUtilityClass = utilityClassOf(touchRippleRecipe);
