export { Container as default } from './Container';
export type * from './Container.types';
export { createContainer } from './createContainer';
export {
  containerClasses,
  getContainerUtilityClass,
  type ContainerClasses,
  type ContainerClassKey,
} from './Container.recipe';
