export type * from './transition.types';
