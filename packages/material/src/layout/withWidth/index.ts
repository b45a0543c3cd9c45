export { isWidthDown, isWidthUp } from '@lamella/system';
export type { WithWidth, WithWidthOptions, WithWidthProps } from '@lamella/system';
export { withWidth as default } from './withWidth';
