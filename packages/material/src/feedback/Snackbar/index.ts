export { Snackbar as default } from './Snackbar';
export {
  snackbarClasses,
  getSnackbarUtilityClass,
  type SnackbarClasses,
  type SnackbarClassKey,
} from './Snackbar.recipe';
export type * from './Snackbar.types';
