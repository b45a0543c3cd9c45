export { SvgIcon as default } from './SvgIcon';
export type {
  SvgIconOwnProps,
  SvgIconProps,
  SvgIconPropsColorOverrides,
  SvgIconPropsSizeOverrides,
  SvgIconTypeMap,
} from './SvgIcon';
export { svgIconClasses, getSvgIconUtilityClass, type SvgIconClasses, type SvgIconClassKey } from './SvgIcon.recipe';
