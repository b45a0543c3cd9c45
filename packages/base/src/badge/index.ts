export * from './useBadge';
