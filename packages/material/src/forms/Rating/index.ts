export { Rating as default } from './Rating';
export { getRatingUtilityClass, ratingClasses, type RatingClasses, type RatingClassKey } from './Rating.recipe';
export type {
  IconContainerProps,
  RatingDecimalSlotPropsOverrides,
  RatingIconSlotPropsOverrides,
  RatingLabelSlotPropsOverrides,
  RatingOwnerState,
  RatingOwnProps,
  RatingProps,
  RatingPropsSizeOverrides,
  RatingRootSlotPropsOverrides,
  RatingSlots,
  RatingSlotsAndSlotProps,
  RatingTypeMap,
} from './Rating.types';
