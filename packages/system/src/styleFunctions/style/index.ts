export {
  style as default,
  getPath,
  getStyleValue,
  type PropsFor,
  type SimpleStyleFunction,
  type StyleFunction,
  type StyleOptions,
} from './style';
export type { TransformFunction } from '../../sx/types';
