export { DialogContent as default } from './DialogContent';
export type { DialogContentProps } from './DialogContent';
export {
  dialogContentClasses,
  getDialogContentUtilityClass,
  type DialogContentClasses,
  type DialogContentClassKey,
} from './DialogContent.recipe';
