export { Toolbar as default } from './Toolbar';
export type { ToolbarOwnProps, ToolbarProps, ToolbarPropsVariantOverrides, ToolbarTypeMap } from './Toolbar';
export { toolbarClasses, getToolbarUtilityClass, type ToolbarClasses, type ToolbarClassKey } from './Toolbar.recipe';
