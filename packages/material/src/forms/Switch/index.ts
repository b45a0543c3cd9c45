export { Switch as default } from './Switch';
export { switchClasses, getSwitchUtilityClass, type SwitchClasses, type SwitchClassKey } from './Switch.recipe';
export type * from './Switch.types';
