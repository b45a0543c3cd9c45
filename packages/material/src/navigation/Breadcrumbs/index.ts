export { Breadcrumbs as default } from './Breadcrumbs';
export {
  breadcrumbsClasses,
  getBreadcrumbsUtilityClass,
  type BreadcrumbsClasses,
  type BreadcrumbsClassKey,
} from './Breadcrumbs.recipe';
export type * from './Breadcrumbs.types';
