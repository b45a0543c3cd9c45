export * from './useButton';
