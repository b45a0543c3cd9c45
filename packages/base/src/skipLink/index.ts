export * from './useSkipLink';
