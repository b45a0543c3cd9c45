export type * from './rating.types';
export * from './useRating';
