export { stackClasses, getStackUtilityClass, type StackClasses } from '@lamella/system/Stack';
export { Stack as default, type StackOwnProps, type StackProps, type StackTypeMap } from './Stack';
export type { StackClassKey } from './Stack.recipe';
