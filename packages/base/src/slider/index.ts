export type * from './slider.types';
export * from './useSlider';
