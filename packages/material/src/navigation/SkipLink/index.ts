export { SkipLink as default } from './SkipLink';
export type { SkipLinkProps } from './SkipLink';
export {
  skipLinkClasses,
  getSkipLinkUtilityClass,
  type SkipLinkClasses,
  type SkipLinkClassKey,
} from './SkipLink.recipe';
