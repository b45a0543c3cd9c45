export type { TouchRippleClassKey } from '../ButtonBase/TouchRipple.recipe';
export type * from '../ButtonBase/TouchRipple.types';
export { StandaloneTouchRipple as default } from './StandaloneTouchRipple';
