export { Typography as default } from './Typography';
export type {
  TypographyOwnProps,
  TypographyProps,
  TypographyPropsColorOverrides,
  TypographyPropsVariantOverrides,
  TypographyTypeMap,
} from './Typography.types';
export {
  typographyClasses,
  getTypographyUtilityClass,
  type TypographyClasses,
  type TypographyClassKey,
} from './Typography.recipe';
