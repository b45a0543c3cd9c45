export {
  borders as default,
  border,
  borderBottom,
  borderBottomColor,
  borderColor,
  borderLeft,
  borderLeftColor,
  borderRadius,
  borderRight,
  borderRightColor,
  borderTop,
  borderTopColor,
  outline,
  outlineColor,
  type BordersProps,
} from '../builtIn';
export { borderTransform } from '../../sx/sxConfig';
