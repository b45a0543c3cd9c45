export * from './useBreadcrumbs';
