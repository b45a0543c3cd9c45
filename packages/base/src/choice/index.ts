export * from './useChoice';
