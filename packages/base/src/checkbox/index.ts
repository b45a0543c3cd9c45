export type * from './checkable.types';
export * from './useCheckbox';
