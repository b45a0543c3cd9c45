export { Collapse as default } from './Collapse';
export {
  collapseClasses,
  getCollapseUtilityClass,
  type CollapseClasses,
  type CollapseClassKey,
} from './Collapse.recipe';
export type * from './Collapse.types';
