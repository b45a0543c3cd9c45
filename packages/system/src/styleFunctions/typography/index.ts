export {
  typography as default,
  fontFamily,
  fontSize,
  fontStyle,
  fontWeight,
  letterSpacing,
  lineHeight,
  textAlign,
  textTransform,
  typographyVariant,
  type TypographyProps,
} from '../builtIn';
