export * from './useInput';
