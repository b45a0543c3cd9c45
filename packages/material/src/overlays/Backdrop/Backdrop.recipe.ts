import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Fade } from '../../transitions/Fade/Fade';
import { MOTION_PROPS } from '../../transitions/timing';
import type { BackdropOwnerState } from './Backdrop.types';

export const backdropRecipe = defineRecipe<BackdropOwnerState>()('MuiBackdrop', {
  props: { ...MOTION_PROPS, invisible: false, open: undefined, transitionDuration: undefined },
  slots: {
    root: {
      classes: ['invisible'],
      style: {
        position: 'fixed',
        inset: 0,
        display: 'flex',
        alignItems: 'center',
        justifyContent: 'center',
        backgroundColor: 'rgba(0, 0, 0, 0.5)',
        WebkitTapHighlightColor: 'transparent',
      },
      variants: { invisible: { true: { backgroundColor: 'transparent' } } },
    },
    transition: { tag: Fade, class: false },
  },
});

export type BackdropClassKey = ClassKeyOf<typeof backdropRecipe>;
export interface BackdropClasses extends Record<BackdropClassKey, string> {}
export const backdropClasses: BackdropClasses = classesOf(backdropRecipe);
export const getBackdropUtilityClass = utilityClassOf(backdropRecipe);
