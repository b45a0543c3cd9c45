export { Chip as default } from './Chip';
export { chipClasses, getChipUtilityClass, type ChipClasses, type ChipClassKey } from './Chip.recipe';
export type * from './Chip.types';
