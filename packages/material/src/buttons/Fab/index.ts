export { Fab as default } from './Fab';
export type {
  FabOwnProps,
  FabProps,
  FabPropsColorOverrides,
  FabPropsSizeOverrides,
  FabPropsVariantOverrides,
  FabTypeMap,
} from './Fab';
export { fabClasses, getFabUtilityClass, type FabClasses, type FabClassKey } from './Fab.recipe';
