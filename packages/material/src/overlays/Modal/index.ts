export { Modal as default } from './Modal';
export type * from './Modal.types';
export { ModalManager } from './ModalManager';
export { modalClasses, getModalUtilityClass, type ModalClasses, type ModalClassKey } from './Modal.recipe';
