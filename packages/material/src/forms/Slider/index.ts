export { Slider as default } from './Slider';
export { getSliderUtilityClass, sliderClasses, type SliderClasses, type SliderClassKey } from './Slider.recipe';
export type {
  SliderComponent,
  SliderComponentsPropsOverrides,
  SliderInputSlotPropsOverrides,
  SliderMarkLabelSlotPropsOverrides,
  SliderMarkSlotPropsOverrides,
  SliderOwnerState,
  SliderOwnProps,
  SliderProps,
  SliderPropsColorOverrides,
  SliderPropsSizeOverrides,
  SliderRailSlotPropsOverrides,
  SliderRootSlotPropsOverrides,
  SliderSlots,
  SliderSlotsAndSlotProps,
  SliderThumbSlotPropsOverrides,
  SliderTrackSlotPropsOverrides,
  SliderType,
  SliderTypeMap,
  SliderValueLabelProps,
  SliderValueLabelSlotPropsOverrides,
} from './Slider.types';
export * from './SliderParts';
