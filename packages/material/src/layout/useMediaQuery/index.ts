export { unstable_createUseMediaQuery, type UseMediaQueryOptions } from '@lamella/system';
export { useMediaQuery as default } from './useMediaQuery';
