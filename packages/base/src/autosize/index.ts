export * from './useAutosize';
