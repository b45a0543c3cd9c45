export {
  createUseMediaQuery as unstable_createUseMediaQuery,
  useMediaQuery as default,
  type UseMediaQuery,
  type UseMediaQueryOptions,
} from './useMediaQuery';
