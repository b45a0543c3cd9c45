export { Radio as default } from './Radio';
export { radioClasses, getRadioUtilityClass, type RadioClasses, type RadioClassKey } from './Radio.recipe';
export type * from './Radio.types';
