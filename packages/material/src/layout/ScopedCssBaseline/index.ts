export { ScopedCssBaseline as default } from './ScopedCssBaseline';
export type { ScopedCssBaselineOwnProps, ScopedCssBaselineProps, ScopedCssBaselineTypeMap } from './ScopedCssBaseline';
export {
  getScopedCssBaselineUtilityClass,
  scopedCssBaselineClasses,
  type ScopedCssBaselineClasses,
  type ScopedCssBaselineClassKey,
} from './ScopedCssBaseline.recipe';
