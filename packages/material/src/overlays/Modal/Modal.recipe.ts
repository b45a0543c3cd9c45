import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Backdrop } from '../Backdrop/Backdrop';
import type { ModalOwnerState } from './Modal.types';

export const modalRecipe = defineRecipe<ModalOwnerState>()('MuiModal', {
  props: {
    closeAfterTransition: false,
    container: undefined,
    disableAutoFocus: false,
    disableEnforceFocus: false,
    disableEscapeKeyDown: false,
    disablePortal: false,
    disableRestoreFocus: false,
    disableScrollLock: false,
    hideBackdrop: false,
    keepMounted: false,
    onClose: undefined,
    onTransitionEnter: undefined,
    onTransitionExited: undefined,
    open: undefined,
  },
  slots: {
    root: {
      classes: [{ hidden: (state) => state.exited }],
      style: (theme) => ({ position: 'fixed', zIndex: tokensOf(theme).zIndex.modal, inset: 0 }),
      variants: { exited: { true: { visibility: 'hidden' } } },
    },
    backdrop: { tag: Backdrop, style: { zIndex: -1 } },
  },
});

export type ModalClassKey = ClassKeyOf<typeof modalRecipe>;
export interface ModalClasses extends Record<ModalClassKey, string> {}
export const modalClasses: ModalClasses = classesOf(modalRecipe);
export const getModalUtilityClass = utilityClassOf(modalRecipe);
