export {
  DefaultPropsProvider as default,
  useDefaultProps,
  type DefaultPropsProviderProps,
} from './DefaultPropsProvider';
