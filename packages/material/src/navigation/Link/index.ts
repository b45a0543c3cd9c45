export { Link as default } from './Link';
export type { LinkBaseProps, LinkOwnProps, LinkProps, LinkTypeMap } from './Link';
export { linkClasses, getLinkUtilityClass, type LinkClasses, type LinkClassKey } from './Link.recipe';
