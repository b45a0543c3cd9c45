'use client';
import { useRef, useState, type ChangeEvent, type KeyboardEvent, type SyntheticEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { isComposing } from '../primitives/dom';
import { useLatest, useLayoutEffectOnClient } from '../primitives/effects';
import { useFormReset } from '../primitives/formReset';
import { mergeInto } from '../primitives/mergeProps/mergeProps';
import { useWarning } from '../primitives/warn';
import { notationOf } from './notation';
import type { NumberFieldChangeReason, UseNumberFieldOptions, UseNumberFieldResult } from './numberField.types';
import { commit, edit, move, settled, usableValue, type NumberRules, type NumberState } from './numberFieldState';
import { pressAndHold } from './pressAndHold';

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const KEY_DIRECTIONS: Record<string, number | undefined> = { ArrowUp: 1, PageUp: 1, ArrowDown: -1, PageDown: -1 };

function rulesOf({ format, locale = 'en-US', max, min, step }: UseNumberFieldOptions): NumberRules {
  return {
    notation: notationOf(locale, format),
    min: min ?? -Infinity,
    max: max ?? Infinity,
    step: isNumber(step) && step > 0 ? step : format?.style === 'percent' ? 0.01 : 1,
  };
}

function misuseOf({
  defaultValue,
  max = Infinity,
  min = -Infinity,
  step = 1,
  value = defaultValue,
}: UseNumberFieldOptions): string | false {
  if (min > max) return `has a \`min\` of ${min}, above its \`max\` of ${max}. Swap them.`;
  if (!isNumber(step) || step <= 0) return `has a \`step\` of ${step}. Pass a number above zero.`;
  if (value === undefined || value === null || isNumber(value)) return false;
  return `got the ${typeof value} "${value}" as its value, and shows nothing. Pass a finite number, or null for none.`;
}

/** A text input for a number in the user's locale, with buttons and keys that step it: the spinbutton pattern. */
export function useNumberField(options: UseNumberFieldOptions = {}): UseNumberFieldResult {
  const { defaultValue = null, disabled, invalidText = 'Enter a number.', max, min, name, readOnly } = options;
  const rules = rulesOf(options);
  useWarning('NumberField', process.env.NODE_ENV !== 'production' && misuseOf(options));

  const [given, setValue] = useControlled({ controlled: options.value, default: defaultValue, name: 'NumberField' });
  const value = isNumber(given) ? given : null;
  const [typed, setTyped] = useState(() => settled(value));
  const [lastValue, setLastValue] = useState(value);
  if (value !== lastValue) {
    setLastValue(value);
    // A value from the parent, other than the one just typed, replaces the user's text.
    if (value !== typed.value) setTyped(settled(value));
  }
  const state: NumberState = { ...typed, value };
  const { draft, rejected } = state;

  function change(next: NumberState, reason: NumberFieldChangeReason, event?: SyntheticEvent): void {
    if (next === state) return;
    setTyped(next);
    if (next.value === value) return;
    setValue(next.value);
    options.onValueChange?.(next.value, reason, event);
  }

  const step = useLatest((distance: number, event: SyntheticEvent) =>
    change(move(state, distance, rules), distance > 0 ? 'increase' : 'decrease', event),
  );

  const ref = useRef<HTMLInputElement>(null);
  useFormReset(ref, () => change(settled(options.value === undefined ? defaultValue : value), 'reset'));

  const isUnreadable = draft !== null && draft.trim() !== '' && rules.notation.read(draft) === undefined;
  useLayoutEffectOnClient(() => {
    const input = ref.current;
    if (!isUnreadable) return undefined;
    input?.setCustomValidity(invalidText);
    return () => input?.setCustomValidity('');
  }, [invalidText, isUnreadable]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (readOnly || isComposing(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === 'Enter') return change(commit(state, rules), 'commit', event);
    const direction = KEY_DIRECTIONS[key];
    const limit = shiftKey ? undefined : key === 'Home' ? min : key === 'End' ? max : undefined;
    if (direction) {
      const isLarge = shiftKey || key.startsWith('Page');
      step.current(direction * (isLarge ? (options.largeStep ?? rules.step * 10) : rules.step), event);
    } else if (isNumber(limit)) {
      change(settled(limit), key === 'End' ? 'increase' : 'decrease', event);
    } else return;
    event.preventDefault();
  }

  const text = draft ?? (value === null ? '' : rules.notation.write(value));

  function getInputProps(external?: object): object {
    const own = {
      'aria-valuemax': max,
      'aria-valuemin': min,
      'aria-valuenow': value ?? undefined,
      'aria-valuetext': text || undefined,
      autoComplete: 'off',
      // The keypad for decimals has no minus sign on iOS.
      inputMode: rules.min >= 0 ? 'decimal' : 'text',
      onBlur: (event: SyntheticEvent) => change(commit(state, rules), 'commit', event),
      onChange: (event: ChangeEvent<HTMLInputElement>) =>
        change(edit(state, event.target.value, rules), 'input', event),
      onKeyDown,
      ref,
      role: 'spinbutton',
      spellCheck: false,
      type: 'text',
      value: text,
      ...(disabled && { disabled }),
      ...(readOnly && { readOnly }),
      ...(rejected && { 'aria-invalid': true }),
    };
    return mergeInto(own, external);
  }

  const stepperProps = (direction: 1 | -1, label: string) => (external?: object) => {
    const isAtLimit = value !== null && (direction > 0 ? value >= rules.max : value <= rules.min);
    const own = {
      'aria-label': label,
      disabled: Boolean(disabled || readOnly || isAtLimit),
      // Focus belongs in the input, whose arrow keys do the same. After a touch it would bring up the keyboard.
      onMouseDown: (event: SyntheticEvent) => event.preventDefault(),
      tabIndex: -1,
      type: 'button',
      ...pressAndHold((event) => {
        if (event.type === 'pointerdown' && (event.nativeEvent as PointerEvent).pointerType !== 'touch')
          ref.current?.focus();
        step.current(direction * rules.step, event);
      }),
    };
    return mergeInto(own, external);
  };

  const submitted = draft === null || usableValue(draft, rules) !== undefined ? value : null;
  return {
    getDecreaseProps: stepperProps(-1, options.decreaseText ?? 'Decrease'),
    getIncreaseProps: stepperProps(1, options.increaseText ?? 'Increase'),
    getInputProps,
    hiddenInputProps: { disabled, name, type: 'hidden', value: submitted ?? '' },
    problem: rejected ? invalidText : undefined,
    text,
    value,
  } as UseNumberFieldResult;
}
