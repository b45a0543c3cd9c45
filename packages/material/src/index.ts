// Written by scripts/sync-entries.mjs from the folders. Do not edit.
export { default as Box } from './layout/Box';
export * from './layout/Box';
export { default as Button } from './buttons/Button';
export * from './buttons/Button';
export { default as ButtonBase } from './buttons/ButtonBase';
export * from './buttons/ButtonBase';
export { default as CircularProgress } from './feedback/CircularProgress';
export * from './feedback/CircularProgress';
export * as colors from './theme/colors';
export * from './theme/styles';
