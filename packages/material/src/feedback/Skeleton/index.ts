export { Skeleton as default } from './Skeleton';
export type { SkeletonOwnProps, SkeletonProps, SkeletonPropsVariantOverrides, SkeletonTypeMap } from './Skeleton';
export {
  skeletonClasses,
  getSkeletonUtilityClass,
  type SkeletonClasses,
  type SkeletonClassKey,
} from './Skeleton.recipe';
