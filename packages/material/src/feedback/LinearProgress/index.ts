export { LinearProgress as default } from './LinearProgress';
export type {
  LinearProgressProps,
  LinearProgressPropsColorOverrides,
  LinearProgressPropsVariantOverrides,
} from './LinearProgress';
export {
  linearProgressClasses,
  getLinearProgressUtilityClass,
  type LinearProgressClasses,
  type LinearProgressClassKey,
} from './LinearProgress.recipe';
