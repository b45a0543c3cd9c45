export { Grid as default } from './Grid';
export type * from './Grid.types';
export { createGrid } from './createGrid';
export { gridClasses, getGridUtilityClass, type GridClasses, type GridClassKey } from './Grid.recipe';
export {
  directionClassKeys as unstable_generateDirectionClasses,
  sizeClassKeys as unstable_generateSizeClassNames,
  spacingClassKeys as unstable_generateSpacingClassNames,
  traverseBreakpoints as unstable_traverseBreakpoints,
} from './responsiveClasses';
