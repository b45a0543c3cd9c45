export {
  spacing as default,
  margin,
  marginKeys,
  padding,
  paddingKeys,
  type MarginProps,
  type PaddingProps,
  type SpacingProps,
} from '../builtIn';
export * from '../units';
