export { gridClasses, getGridUtilityClass } from '@lamella/system/Grid';
export type {
  GridBaseProps,
  GridClasses,
  GridDirection,
  GridOffset,
  GridSize,
  GridSpacing,
  GridWrap,
} from '@lamella/system/Grid';
export { Grid as default, type GridProps, type GridTypeMap } from './Grid';
export type { GridClassKey } from './Grid.recipe';
