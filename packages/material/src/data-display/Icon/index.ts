export { Icon as default } from './Icon';
export type { IconOwnProps, IconProps, IconPropsColorOverrides, IconPropsSizeOverrides, IconTypeMap } from './Icon';
export { iconClasses, getIconUtilityClass, type IconClasses, type IconClassKey } from './Icon.recipe';
