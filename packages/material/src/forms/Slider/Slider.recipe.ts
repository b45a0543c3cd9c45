import { classesOf, defineRecipe, PALETTE_COLORS, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import {
  markLabelStyle,
  markStyle,
  railStyle,
  rootStyle,
  thumbStyle,
  trackStyle,
  valueLabelStyle,
} from './Slider.styles';
import type { SliderState } from './Slider.types';

const unchanged = (value: number): number => value;

export const sliderRecipe = defineRecipe<SliderState>()('MuiSlider', {
  props: {
    'aria-label': undefined,
    'aria-labelledby': undefined,
    'aria-valuetext': undefined,
    color: 'primary',
    defaultValue: undefined,
    disabled: false,
    disableSwap: false,
    getAriaLabel: undefined,
    getAriaValueText: undefined,
    marks: false,
    max: 100,
    min: 0,
    name: undefined,
    onChange: undefined,
    onChangeCommitted: undefined,
    orientation: 'horizontal',
    scale: unchanged,
    shiftStep: 10,
    size: 'medium',
    step: 1,
    tabIndex: undefined,
    track: 'normal',
    value: undefined,
    valueLabelDisplay: 'off',
    valueLabelFormat: unchanged,
  },
  values: { color: PALETTE_COLORS, size: ['small'] },
  slots: {
    root: {
      tag: 'span',
      classes: [
        'disabled',
        'dragging',
        'color{Color}',
        'size{Size}',
        'marked',
        {
          vertical: (state) => state.orientation === 'vertical',
          trackInverted: (state) => state.track === 'inverted',
          trackFalse: (state) => state.track === false,
        },
      ],
      style: rootStyle,
    },
    rail: { tag: 'span', style: railStyle },
    track: { tag: 'span', style: trackStyle },
    thumb: {
      tag: 'span',
      classes: ['active', 'disabled', 'focusVisible', 'thumbColor{Color}', 'thumbSize{Size}'],
      style: thumbStyle,
    },
    input: { tag: 'input', class: false },
    mark: { tag: 'span', classes: ['markActive'], style: markStyle },
    markLabel: { tag: 'span', classes: ['markLabelActive'], overrides: [{ markLabel: true }], style: markLabelStyle },
    valueLabel: { tag: 'span', classes: ['valueLabelOpen'], overrides: [{ valueLabel: true }], style: valueLabelStyle },
    valueLabelCircle: { tag: 'span', overrides: [] },
    valueLabelLabel: { tag: 'span', overrides: [] },
  },
});

export type SliderClassKey = ClassKeyOf<typeof sliderRecipe>;
export interface SliderClasses extends Record<SliderClassKey, string> {}
export const sliderClasses: SliderClasses = classesOf(sliderRecipe);
export const getSliderUtilityClass = utilityClassOf(sliderRecipe);
