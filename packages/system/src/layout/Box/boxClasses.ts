import { generateUtilityClasses } from '../../recipe/classNames';

export type BoxClassKey = 'root';
export interface BoxClasses extends Record<BoxClassKey, string> {}
export const boxClasses: BoxClasses = generateUtilityClasses('MuiBox', ['root']);
