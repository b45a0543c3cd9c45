export { isWidthDown, isWidthUp } from './compareWidths';
export { createWithWidth as unstable_createWithWidth, withWidth as default } from './withWidth';
export type { WithWidth, WithWidthFactory, WithWidthOptions, WithWidthProps } from './withWidth';
