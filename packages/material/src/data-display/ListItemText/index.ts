export { ListItemText as default } from './ListItemText';
export type {
  ListItemTextOwnerState,
  ListItemTextProps,
  ListItemTextSlots,
  ListItemTextSlotsAndSlotProps,
} from './ListItemText';
export {
  listItemTextClasses,
  getListItemTextUtilityClass,
  type ListItemTextClasses,
  type ListItemTextClassKey,
} from './ListItemText.recipe';
