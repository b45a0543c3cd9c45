export {
  display as default,
  displayPrint,
  displayRaw,
  overflow,
  textOverflow,
  visibility,
  whiteSpace,
  type DisplayProps,
} from '../builtIn';
