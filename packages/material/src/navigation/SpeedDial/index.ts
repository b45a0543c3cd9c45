export { SpeedDial as default } from './SpeedDial';
export {
  speedDialClasses,
  getSpeedDialUtilityClass,
  type SpeedDialClasses,
  type SpeedDialClassKey,
} from './SpeedDial.recipe';
export type * from './SpeedDial.types';
