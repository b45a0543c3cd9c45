'use client';
import { useSlider, type UseSliderResult } from '@lamella/base/slider';
import { useRtl } from '@lamella/system/RtlProvider';
import type { ElementType, ReactElement, ReactNode } from 'react';
import { defineComponent, type Render } from '../../engine/defineComponent';
import { eventWithTarget } from './eventWithTarget';
import { sliderRecipe } from './Slider.recipe';
import type { SliderState, SliderType } from './Slider.types';

type SliderRender = Render<SliderState, NonNullable<(typeof sliderRecipe)['types']>['slot']>;
type Props = Record<string, unknown>;

const isComponent = (slot: ElementType | undefined): boolean => Boolean(slot) && typeof slot !== 'string';

function isOnTrack(value: number, { range, values }: UseSliderResult, track: SliderState['track']): boolean {
  if (track === false) return values.includes(value);
  const [start, end] = [range ? values[0] : -Infinity, values[values.length - 1]];
  return track === 'inverted' ? value <= start || value >= end : value >= start && value <= end;
}

function renderMarks({ slots, track }: SliderState, render: SliderRender, slider: UseSliderResult): ReactElement[] {
  const onTrack = render.with({ markActive: true, markLabelActive: true });
  return slider.marks.flatMap(({ value, label }, index) => {
    const active = isOnTrack(value, slider, track);
    const part = active ? onTrack : render;
    const place = { 'data-index': index, style: slider.getOffsetStyle(value) };
    const mark = part.mark({ key: index, ...place, ...(isComponent(slots?.mark) && { markActive: active }) });
    if (label === undefined || label === null) return mark;
    const state = isComponent(slots?.markLabel) && { markLabelActive: active };
    return [mark, part.markLabel({ key: `label-${index}`, 'aria-hidden': true, ...place, ...state }, label)];
  });
}

const labelAttributes = ({ open: _open, value: _value, valueLabelDisplay: _display, ...others }: Props): Props => ({
  'aria-hidden': true,
  ...others,
});

function renderValueLabel(render: SliderRender, own: { open: boolean; value: ReactNode }): ReactElement {
  const { open = own.open, value = own.value } = render.propsOf('valueLabel') as Partial<typeof own>;
  return (open ? render.with({ valueLabelOpen: true }) : render).valueLabel(
    labelAttributes,
    render.valueLabelCircle(null, render.valueLabelLabel(null, value)),
  );
}

function renderThumb(props: SliderState, render: SliderRender, slider: UseSliderResult, index: number): ReactElement {
  const { disabled, getAriaLabel, getAriaValueText, slots, valueLabelDisplay, valueLabelFormat } = props;
  const scaled = props.scale!(slider.values[index]);
  const active = slider.activeIndex === index;
  const focusVisible = slider.focusVisibleIndex === index;

  const input = render.input((external) =>
    slider.getInputProps(index, {
      'aria-label': getAriaLabel ? getAriaLabel(index) : props['aria-label'],
      'aria-labelledby': props['aria-labelledby'],
      'aria-valuetext': getAriaValueText ? getAriaValueText(scaled, index) : props['aria-valuetext'],
      tabIndex: props.tabIndex,
      ...external,
    }),
  );
  const thumb = (...children: ReactNode[]): ReactElement =>
    (active || focusVisible ? render.with({ active, focusVisible }) : render).thumb(
      (external) => slider.getThumbProps(index, { key: index, ...external }),
      ...children,
    );
  if (valueLabelDisplay === 'off') return thumb(input);

  const label = {
    open: valueLabelDisplay === 'on' || active || slider.highlightedIndex === index,
    value: typeof valueLabelFormat === 'function' ? valueLabelFormat(scaled, index) : valueLabelFormat,
  };
  if (!slots?.valueLabel) return thumb(input, renderValueLabel(render, label));
  // A replacement wraps the thumb, so that it can be a tooltip.
  const state = isComponent(slots.valueLabel) && { ...label, disabled, index, valueLabelDisplay, valueLabelFormat };
  return render.valueLabel({ key: index, ...state }, thumb(input));
}

/** Picks a number, or a range, along a rail. */
export const Slider: SliderType = defineComponent(
  sliderRecipe,
  (props, render) => {
    const { marks, name, onChange, onChangeCommitted } = props;
    const isRtl = useRtl();
    const slider = useSlider<number | number[]>({
      ...props,
      rtl: isRtl || undefined,
      onValueChange: (value, event, _reason, index) =>
        onChange?.(eventWithTarget(event, { name, value }), value, index),
      onValueCommit: (value, event) => onChangeCommitted?.(event, value),
    });
    render.setState({
      isRtl,
      dragging: slider.dragging,
      focusedThumbIndex: slider.focusVisibleIndex,
      marked: Array.isArray(marks) && marks.some((mark) => mark.label),
    });

    return render.root(
      slider.getRootProps,
      render.rail(),
      render.track(slider.getTrackProps),
      slider.marks.length > 0 ? renderMarks(props, render, slider) : null,
      slider.values.map((_, index) => renderThumb(props, render, slider, index)),
    );
  },
  { deprecated: { components: 'slots', componentsProps: 'slotProps' } },
);
