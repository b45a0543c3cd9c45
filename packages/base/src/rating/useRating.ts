'use client';
import { useId, useRef, useState, type MouseEvent, type RefObject, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { useControlled } from '../primitives/controlled';
import { isRtl } from '../primitives/dom';
import { isFocusVisible } from '../primitives/focusVisible';
import { useFormReset } from '../primitives/formReset';
import { mergeInto } from '../primitives/mergeProps/mergeProps';
import { useWarning } from '../primitives/warn';
import type { RatingInputAttributes, RatingRootAttributes, UseRatingOptions, UseRatingResult } from './rating.types';
import {
  choose,
  clickOn,
  itemsOf,
  partsOf,
  ratingAt,
  roundRating,
  type RatingChange,
  type RatingPreview,
} from './ratingState';

interface Interaction extends RatingPreview {
  focusVisible: boolean;
  emptyFocused: boolean;
}

const AT_REST: Interaction = { hover: null, focus: null, focusVisible: false, emptyFocused: false };

const countStars = (value: number): string => `${value} ${value === 1 ? 'Star' : 'Stars'}`;

/** A rating as a group of native radio buttons, which bring the keyboard and the form with them. */
export function useRating(options: UseRatingOptions = {}): UseRatingResult {
  const { defaultValue = null, disabled, getLabelText = countStars, max = 5, precision = 1, readOnly } = options;
  const scale = { max, parts: partsOf(precision) };
  useWarning(
    'Rating',
    process.env.NODE_ENV !== 'production' &&
      !(Math.abs(scale.parts * precision - 1) < 1e-9) &&
      `has the \`precision\` ${precision}, which does not divide an icon evenly, and uses ${1 / scale.parts}. ` +
        'Pass a value such as 1, 0.5 or 0.1.',
  );

  const id = useId();
  const [given, setValue] = useControlled({ controlled: options.value, default: defaultValue, name: 'Rating' });
  const value = roundRating(given, scale);

  const inert = Boolean(disabled || readOnly);
  const [interaction, setInteraction] = useState(AT_REST);
  if (inert && interaction !== AT_REST) setInteraction(AT_REST);
  const update = (changes: Partial<Interaction>): void => setInteraction((now) => ({ ...now, ...changes }));
  const { hover, focus } = interaction;
  const shownValue = focus ?? hover ?? value;

  const rootRef = useRef<Element>(null);
  useFormReset(rootRef, () => {
    const restored = options.value === undefined ? roundRating(defaultValue, scale) : value;
    // The browser is about to check the default button, which React set only at the first render.
    for (const radio of Array.from(rootRef.current?.querySelectorAll('input') ?? [])) {
      radio.defaultChecked = radio.value === String(restored ?? '');
    }
    setValue(defaultValue);
    update({ hover: null, focus: null });
  });

  // A click ends the preview, but whoever was told of the hover must still hear of its end.
  const reportedHover = useRef<number | null>(null);
  function setHover(next: number | null, event: SyntheticEvent): void {
    if (next !== hover || next !== focus) update({ hover: next, focus: next, focusVisible: false });
    if (next === reportedHover.current) return;
    reportedHover.current = next;
    options.onHoverChange?.(next, event);
  }

  function onMouseMove(event: MouseEvent): void {
    const root = event.currentTarget;
    const { left, right, width } = root.getBoundingClientRect();
    // Without layout, as in jsdom, the mouse is over no value in particular.
    if (!width) return;
    const rtl = isRtl(root, options.rtl);
    const next = ratingAt((rtl ? right - event.clientX : event.clientX - left) / width, scale);
    // A tap presses straight after it moves, and must find the label of this part of the icon in place.
    if (scale.parts > 1 && next !== hover) flushSync(() => setHover(next, event));
    else setHover(next, event);
  }

  function change({ value: next, reason }: RatingChange, event: SyntheticEvent): void {
    if (inert) return;
    setValue(next);
    options.onValueChange?.(next, event, reason);
  }

  function getRootProps(external?: Record<string, unknown>): object {
    const own: RatingRootAttributes = { ref: rootRef as RefObject<never> };
    if (readOnly) Object.assign(own, { role: 'img', 'aria-label': getLabelText(value ?? 0) });
    else if (external?.['aria-label'] || external?.['aria-labelledby']) own.role = 'radiogroup';
    if (!inert) Object.assign(own, { onMouseMove, onMouseLeave: (event: MouseEvent) => setHover(null, event) });
    return mergeInto(own, external);
  }

  const idOf = (option: number | null): string => `${id}-${option ?? 'empty'}`;

  function getInputProps(option: number | null, external?: object): object {
    const own: RatingInputAttributes = {
      type: 'radio',
      id: idOf(option),
      name: options.name ?? id,
      value: option ?? '',
      checked: option === value,
      disabled,
      required: options.required,
      // The parts of an icon overlap, so the mouse's place says more than the label that it hit.
      onChange: (event) => change(choose(option === null ? null : (hover ?? option)), event),
      onClick(event) {
        // The arrow keys click too, from nowhere.
        if (option === null || (event.clientX === 0 && event.clientY === 0)) return;
        update({ hover: null, focus: null });
        if (option === value) change(clickOn(hover ?? option, value), event);
      },
      // The keyboard takes over from a mouse that rests on the rating.
      onKeyDown: () => hover !== null && update({ hover: null }),
      onFocus: ({ target }) =>
        update(option === null ? { emptyFocused: true } : { focus: option, focusVisible: isFocusVisible(target) }),
      onBlur: () => setInteraction((now) => ({ ...AT_REST, hover: now.hover, focus: now.hover })),
    };
    return mergeInto(own, external);
  }

  return {
    value,
    shownValue,
    items: itemsOf(shownValue, interaction, scale, Boolean(options.highlightSelectedOnly)),
    hasEmptyOption: !inert && !options.required,
    emptyFocused: interaction.emptyFocused,
    focusVisible: interaction.focusVisible,
    getLabelText,
    getRootProps,
    getLabelProps: (option: number | null, external?: object) => mergeInto({ htmlFor: idOf(option) }, external),
    getInputProps,
  } as UseRatingResult;
}
