export { CardActionArea as default } from './CardActionArea';
export type {
  CardActionAreaOwnProps,
  CardActionAreaOwnerState,
  CardActionAreaProps,
  CardActionAreaSlots,
  CardActionAreaSlotsAndSlotProps,
  CardActionAreaTypeMap,
} from './CardActionArea';
export {
  cardActionAreaClasses,
  getCardActionAreaUtilityClass,
  type CardActionAreaClasses,
  type CardActionAreaClassKey,
} from './CardActionArea.recipe';
