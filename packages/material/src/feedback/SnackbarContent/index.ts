export { SnackbarContent as default } from './SnackbarContent';
export {
  snackbarContentClasses,
  getSnackbarContentUtilityClass,
  type SnackbarContentClasses,
  type SnackbarContentClassKey,
} from './SnackbarContent.recipe';
export type { SnackbarContentProps } from './SnackbarContent';
