export { cssContainerQueries as default, isContainerShorthand as isCqShorthand } from './containerQueries';
export type { ContainerQueries, CssContainerQueries } from './containerQueries';
export { getContainerQuery, sortContainerQueries } from './queryKeys';
