export { ButtonGroup as default } from './ButtonGroup';
export type {
  ButtonGroupOwnProps,
  ButtonGroupProps,
  ButtonGroupPropsColorOverrides,
  ButtonGroupPropsSizeOverrides,
  ButtonGroupPropsVariantOverrides,
  ButtonGroupTypeMap,
} from './ButtonGroup.types';
export { ButtonGroupButtonContext, ButtonGroupContext } from './ButtonGroupContext';
export {
  buttonGroupClasses,
  getButtonGroupUtilityClass,
  type ButtonGroupClasses,
  type ButtonGroupClassKey,
} from './ButtonGroup.recipe';
