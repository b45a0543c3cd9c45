export { Stack as default } from './Stack';
export type * from './Stack.types';
export { createStack } from './createStack';
export { stackClasses, getStackUtilityClass, type StackClasses, type StackClassKey } from './Stack.recipe';
