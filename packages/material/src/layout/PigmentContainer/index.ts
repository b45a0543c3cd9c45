export {
  default,
  containerClasses,
  type ContainerOwnProps as PigmentContainerOwnProps,
  type ContainerProps as PigmentContainerProps,
  type ContainerTypeMap as PigmentContainerTypeMap,
} from '../Container';
