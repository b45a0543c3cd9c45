'use client';
import { useEffect, useRef, useState, type CSSProperties, type RefObject, type SyntheticEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { isRtl } from '../primitives/dom';
import { useLatest } from '../primitives/effects';
import { isFocusVisible } from '../primitives/focusVisible';
import { useFormReset } from '../primitives/formReset';
import { mergeInto } from '../primitives/mergeProps/mergeProps';
import { visuallyHidden } from '../primitives/visuallyHidden';
import { useWarning } from '../primitives/warn';
import type {
  SliderInputAttributes,
  SliderRootAttributes,
  SliderValue,
  UseSliderOptions,
  UseSliderResult,
} from './slider.types';
import { focusThumb, SliderController, type Grip, type SliderModel } from './SliderController';
import { problemWith, readOptions } from './sliderOptions';
import { enterValue, pressKey, sameValues, thumbValues, type SliderMove } from './sliderState';
import { isOnStep } from './stops';

const AT_REST = { active: -1, focused: -1, highlighted: -1, dragging: false };
type Interaction = typeof AT_REST;

const unscaled = (value: number): number => value;

// The input covers its thumb, so that a screen reader's cursor frames the thumb.
const inputStyle = (vertical: boolean, rtl: boolean): CSSProperties => ({
  ...visuallyHidden,
  width: '100%',
  height: '100%',
  ...(vertical && { direction: rtl ? 'rtl' : 'ltr', writingMode: rtl ? 'vertical-rl' : 'vertical-lr' }),
});

/** A slider with one thumb or several, each around a native range input. */
export function useSlider<Value extends SliderValue = number>(options: UseSliderOptions<Value> = {}): UseSliderResult {
  const { disabled = false, orientation = 'horizontal', scale = unscaled } = options;
  const { rules, marks } = readOptions(options);
  const { min, max } = rules;
  const vertical = orientation === 'vertical';
  useWarning('Slider', process.env.NODE_ENV !== 'production' && problemWith(options));

  const initial = options.defaultValue ?? min;
  const [value, setValue] = useControlled<SliderValue>({ controlled: options.value, default: initial, name: 'Slider' });
  const range = Array.isArray(value);
  const values = thumbValues(value, rules);

  const [interaction, setInteraction] = useState(AT_REST);
  // A control that is disabled while in use gets no blur or release.
  if (disabled && interaction !== AT_REST) setInteraction(AT_REST);
  function update(changes: Partial<Interaction>): void {
    const names = Object.keys(changes) as (keyof Interaction)[];
    setInteraction((now) => (names.every((name) => now[name] === changes[name]) ? now : { ...now, ...changes }));
  }

  const valueOf = (move: SliderMove): never => (range ? move.values : move.values[0]) as never;
  const model: SliderModel = {
    values,
    rules,
    vertical,
    rtl: options.rtl,
    change(move, event) {
      setValue(valueOf(move));
      options.onValueChange?.(valueOf(move), event, move.reason, move.index);
    },
    commit: (move, event) => options.onValueCommit?.(valueOf(move), event, move.reason, move.index),
    setGrip: (grip?: Grip) => update({ active: grip?.index ?? -1, dragging: grip?.dragging ?? false }),
  };
  const latest = useLatest(model);
  const controller = useRef<SliderController>(null);
  const pointer = (): SliderController => (controller.current ??= new SliderController(latest));
  useEffect(() => () => controller.current?.stop(), [disabled]);

  const rootRef = useRef<Element>(null);
  useFormReset(rootRef, () => setValue(initial));

  /** A move that is over as soon as it is made. */
  function jump(move: SliderMove | undefined, event: SyntheticEvent): void {
    if (!move || disabled) return;
    if (move.reason === 'keyboard') event.preventDefault();
    if (range) focusThumb(rootRef.current, move.index);
    update({ focused: move.index });
    if (!sameValues(move.values, values)) model.change(move, event);
    model.commit(move, event);
  }

  const percent = (at: number): number => (max > min ? ((at - min) * 100) / (max - min) : 0);
  function getOffsetStyle(at: number): CSSProperties {
    const offset = `${percent(at)}%`;
    // Apps read the physical side. Where `dir` makes it the end, an element with a width of its own ignores it.
    return vertical ? { bottom: offset } : { [rules.rtl ? 'right' : 'left']: offset, insetInlineStart: offset };
  }

  function getTrackProps(external?: object): object {
    const start = range ? (values[0] ?? min) : min;
    const length = percent(values.at(-1) ?? min) - percent(start);
    return mergeInto({ style: { ...getOffsetStyle(start), [vertical ? 'height' : 'width']: `${length}%` } }, external);
  }

  function getRootProps(external?: object): object {
    const own: SliderRootAttributes = {
      ref: rootRef as RefObject<never>,
      onMouseDown: (event) => disabled || pointer().mouseDown(event),
      onTouchStart: (event) => disabled || pointer().touchStart(event),
    };
    return mergeInto(own, external);
  }

  function getThumbProps(index: number, external?: object): object {
    const style = getOffsetStyle(values[index]);
    // A thumb that is passed during a drag must not light up.
    if (interaction.active !== -1 && interaction.active !== index) style.pointerEvents = 'none';
    const onMouseOver = (): void => update({ highlighted: disabled ? -1 : index });
    return mergeInto(
      { 'data-index': index, style, onMouseOver, onMouseLeave: () => update({ highlighted: -1 }) },
      external,
    );
  }

  function getInputProps(index: number, external?: object): object {
    const own: SliderInputAttributes & { 'data-index': number } = {
      'data-index': index,
      'aria-orientation': orientation,
      'aria-valuemin': scale(min),
      'aria-valuemax': scale(max),
      'aria-valuenow': scale(values[index]),
      type: 'range',
      name: options.name,
      min,
      max,
      // A browser would round a value between steps, and submit another than the one shown.
      step: isOnStep(values[index], rules) ? rules.step! : 'any',
      value: values[index],
      disabled,
      style: inputStyle(vertical, rules.rtl),
      onChange: (event) => jump(enterValue(values, index, Number(event.target.value), rules), event),
      onKeyDown: (event) =>
        jump(
          pressKey(values, index, event, { ...rules, rtl: isRtl(event.currentTarget.parentElement!, options.rtl) }),
          event,
        ),
      onFocus: (event) => isFocusVisible(event.target) && update({ focused: index, highlighted: index }),
      onBlur: () => update({ focused: -1, highlighted: -1 }),
    };
    return mergeInto(own, external);
  }

  return {
    values,
    range,
    marks,
    activeIndex: interaction.active,
    focusVisibleIndex: interaction.focused,
    highlightedIndex: interaction.highlighted,
    dragging: interaction.dragging,
    getOffsetStyle,
    getRootProps,
    getTrackProps,
    getThumbProps,
    getInputProps,
  } as UseSliderResult;
}
