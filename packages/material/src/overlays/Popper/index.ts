export { Popper as default } from './Popper';
export { getPopperUtilityClass, popperClasses, type PopperClasses, type PopperClassKey } from './Popper.recipe';
export type { PopperPlacementType, PopperProps } from './Popper.types';
