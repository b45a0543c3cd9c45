import { isValidElement, type ReactNode } from 'react';
import { hasValue } from '../formControl';
import type { SelectChangeReason, SelectOption } from './select.types';

export interface SelectState {
  multiple: boolean;
  value: unknown;
}

export interface SelectChange {
  option: SelectOption;
  reason: SelectChangeReason;
  value: unknown;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** Objects are compared by identity, and anything else as text, since forms and URLs turn 10 into '10'. */
export const isSameSelectValue = (a: unknown, b: unknown): boolean =>
  a === b || (!isObject(a) && !isObject(b) && String(a) === String(b));

export function valuesOf({ multiple, value }: SelectState): unknown[] {
  if (!multiple) return [value];
  if (Array.isArray(value)) return value;
  return hasValue(value) ? [value] : [];
}

export const includesValue = (values: readonly unknown[], value: unknown): boolean =>
  values.some((one) => isSameSelectValue(one, value));

export const hasOptionFor = (options: readonly SelectOption[], value: unknown): boolean =>
  options.some((option) => isSameSelectValue(option.value, value));

/** A value as a form submits it. */
export const formText = (value: unknown): string => String(value ?? '');

/** The plain text in an option's label. */
export function textOf(label: ReactNode): string {
  if (typeof label === 'string' || typeof label === 'number') return String(label);
  if (Array.isArray(label)) return label.map(textOf).join('');
  return isValidElement<{ children?: ReactNode }>(label) ? textOf(label.props.children) : '';
}

/** Choosing replaces a single value, and adds to or takes from a multiple one. */
export function changeForOption(
  state: SelectState,
  option: SelectOption | undefined,
  reason: SelectChangeReason,
): SelectChange | undefined {
  if (!option || option.disabled) return undefined;
  if (!state.multiple) return option.value === state.value ? undefined : { option, reason, value: option.value };
  const values = valuesOf(state);
  const others = values.filter((value) => !isSameSelectValue(value, option.value));
  return { option, reason, value: others.length < values.length ? others : [...values, option.value] };
}

const optionWithText = (options: readonly SelectOption[], text: string): SelectOption | undefined =>
  options.find(({ value }) => formText(value) === text);

/** The value that a text in the hidden input stands for. A text that no option has is kept as it is. */
export function valueForText(state: SelectState, options: readonly SelectOption[], text: string): unknown {
  if (text === formText(state.value)) return state.value;
  const read = (part: string): unknown => optionWithText(options, part)?.value ?? part;
  if (!state.multiple) return read(text);
  if (optionWithText(options, text) && text) return [read(text)];
  return text ? text.split(',').map(read) : [];
}

/** A browser may fill in an option's value or its label. A text that is neither changes nothing. */
export function changeForAutofill(
  state: SelectState,
  options: readonly SelectOption[],
  text: string,
): SelectChange | undefined {
  const find = (part: string): SelectOption | undefined =>
    optionWithText(options, part) ?? options.find(({ label }) => part && textOf(label).trim() === part);
  const found = (state.multiple && !find(text) ? text.split(',') : [text]).map(find);
  if (!found.every((option) => option !== undefined)) return undefined;
  const values = found.map(({ value }) => value);
  return { option: found[0], reason: 'autofill', value: state.multiple ? values : values[0] };
}

export const opensList = (key: string): boolean => [' ', 'ArrowDown', 'ArrowUp', 'Enter'].includes(key);
