export { IconButton as default } from './IconButton';
export type {
  IconButtonOwnProps,
  IconButtonProps,
  IconButtonPropsColorOverrides,
  IconButtonPropsSizeOverrides,
  IconButtonTypeMap,
} from './IconButton';
export {
  iconButtonClasses,
  getIconButtonUtilityClass,
  type IconButtonClasses,
  type IconButtonClassKey,
} from './IconButton.recipe';
