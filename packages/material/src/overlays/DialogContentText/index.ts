export { DialogContentText as default } from './DialogContentText';
export type { DialogContentTextOwnProps, DialogContentTextProps, DialogContentTextTypeMap } from './DialogContentText';
export {
  dialogContentTextClasses,
  getDialogContentTextUtilityClass,
  type DialogContentTextClasses,
  type DialogContentTextClassKey,
} from './DialogContentText.recipe';
