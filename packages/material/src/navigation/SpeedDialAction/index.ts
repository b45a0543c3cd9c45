export { SpeedDialAction as default } from './SpeedDialAction';
export {
  speedDialActionClasses,
  getSpeedDialActionUtilityClass,
  type SpeedDialActionClasses,
  type SpeedDialActionClassKey,
} from './SpeedDialAction.recipe';
export type * from './SpeedDialAction.types';
