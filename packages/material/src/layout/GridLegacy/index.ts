export { GridLegacy as default } from './GridLegacy';
export type {
  GridLegacyDirection,
  GridLegacyOwnProps,
  GridLegacyProps,
  GridLegacySize,
  GridLegacySpacing,
  GridLegacyTypeMap,
  GridLegacyWrap,
  RegularBreakpoints,
} from './GridLegacy.types';
export {
  gridLegacyClasses,
  getGridLegacyUtilityClass,
  type GridLegacyClasses,
  type GridLegacyClassKey,
} from './GridLegacy.recipe';
