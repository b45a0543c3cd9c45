export { Button as default } from './Button';
export { buttonClasses, getButtonUtilityClass, type ButtonClasses, type ButtonClassKey } from './Button.recipe';
export type * from './Button.types';
