export * from './useControlled';
