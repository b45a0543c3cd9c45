export { Divider as default } from './Divider';
export type { DividerOwnProps, DividerProps, DividerPropsVariantOverrides, DividerTypeMap } from './Divider';
export { dividerClasses, getDividerUtilityClass, type DividerClasses, type DividerClassKey } from './Divider.recipe';
