export { containerClasses, getContainerUtilityClass, type ContainerClasses } from '@lamella/system/Container';
export { Container as default, type ContainerOwnProps, type ContainerProps, type ContainerTypeMap } from './Container';
export type { ContainerClassKey } from './Container.recipe';
