export {
  default,
  stackClasses,
  type StackOwnProps as PigmentStackOwnProps,
  type StackProps as PigmentStackProps,
  type StackTypeMap as PigmentStackTypeMap,
} from '../Stack';
