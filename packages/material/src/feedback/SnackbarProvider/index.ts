export { SnackbarProvider as default } from './SnackbarProvider';
export {
  snackbarProviderClasses,
  getSnackbarProviderUtilityClass,
  type SnackbarProviderClasses,
  type SnackbarProviderClassKey,
} from './SnackbarProvider.recipe';
export type * from './SnackbarProvider.types';
export { useSnackbars, type SnackbarMessage, type SnackbarMessageOptions, type Snackbars } from './useSnackbars';
