export * from './useChip';
