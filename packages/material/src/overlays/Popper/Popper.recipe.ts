import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { PopperOwnerState } from './Popper.types';

export const popperRecipe = defineRecipe<PopperOwnerState>()('MuiPopper', {
  props: {
    anchorEl: undefined,
    container: undefined,
    direction: undefined,
    disablePortal: false,
    keepMounted: false,
    modifiers: undefined,
    open: undefined,
    placement: 'bottom',
    popperOptions: undefined,
    popperRef: undefined,
    transition: false,
  },
  slots: { root: {} },
});

export type PopperClassKey = ClassKeyOf<typeof popperRecipe>;
export interface PopperClasses extends Record<PopperClassKey, string> {}
export const popperClasses: PopperClasses = classesOf(popperRecipe);
export const getPopperUtilityClass = utilityClassOf(popperRecipe);
