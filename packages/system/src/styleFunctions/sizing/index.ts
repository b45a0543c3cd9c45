export {
  sizing as default,
  boxSizing,
  height,
  maxHeight,
  maxWidth,
  minHeight,
  minWidth,
  sizeHeight,
  sizeWidth,
  width,
  type SizingProps,
} from '../builtIn';
export { sizingTransform } from '../../sx/sxConfig';
