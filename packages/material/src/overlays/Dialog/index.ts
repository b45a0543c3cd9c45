export { Dialog as default } from './Dialog';
export type * from './Dialog.types';
export { dialogClasses, getDialogUtilityClass, type DialogClasses, type DialogClassKey } from './Dialog.recipe';
