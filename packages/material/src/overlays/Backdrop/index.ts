export { Backdrop as default } from './Backdrop';
export type * from './Backdrop.types';
export {
  backdropClasses,
  getBackdropUtilityClass,
  type BackdropClasses,
  type BackdropClassKey,
} from './Backdrop.recipe';
