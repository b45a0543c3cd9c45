export { CircularProgress as default } from './CircularProgress';
export type {
  CircularProgressProps,
  CircularProgressPropsColorOverrides,
  CircularProgressPropsVariantOverrides,
} from './CircularProgress';
export {
  circularProgressClasses,
  getCircularProgressUtilityClass,
  type CircularProgressClasses,
  type CircularProgressClassKey,
} from './CircularProgress.recipe';
