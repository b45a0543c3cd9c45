export { SpeedDialIcon as default } from './SpeedDialIcon';
export {
  speedDialIconClasses,
  getSpeedDialIconUtilityClass,
  type SpeedDialIconClasses,
  type SpeedDialIconClassKey,
} from './SpeedDialIcon.recipe';
export type { SpeedDialIconProps } from './SpeedDialIcon';
