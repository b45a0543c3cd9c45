// Loads the augmentations with the entry's types.
export type {} from './augmentations';
export { createMaterial3Theme } from './createMaterial3Theme';
export type * from './material3.types';
