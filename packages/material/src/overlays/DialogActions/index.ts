export { DialogActions as default } from './DialogActions';
export type { DialogActionsProps } from './DialogActions';
export {
  dialogActionsClasses,
  getDialogActionsUtilityClass,
  type DialogActionsClasses,
  type DialogActionsClassKey,
} from './DialogActions.recipe';
