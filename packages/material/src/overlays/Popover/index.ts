export { getOffsetLeft, getOffsetTop } from '@lamella/base/positioning';
export { Popover as default } from './Popover';
export { getPopoverUtilityClass, popoverClasses, type PopoverClasses, type PopoverClassKey } from './Popover.recipe';
export type * from './Popover.types';
export { PopoverPaper, PopoverRoot } from './PopoverParts';
