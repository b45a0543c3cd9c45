import { warnOnce } from '../primitives/warn';
import type { UseAutocompleteOptions } from './autocomplete.types';
import { createFilterOptions } from './filterOptions';

export type Settings = UseAutocompleteOptions<unknown, boolean, boolean, unknown>;

/** All that a state change may read. */
export interface Model {
  settings: Settings;
  /** The value as a list, whether or not it is `multiple`. */
  items: readonly unknown[];
  /** The text that the value puts in the input. */
  valueText: string;
  inputValue: string;
  /** Whether the user has typed since the list opened. */
  typed: boolean;
  open: boolean;
  /** The options on show. */
  options: readonly unknown[];
  focusedTag: number;
}

export const nameOf = (settings: Settings): string => settings.componentName ?? 'useAutocomplete';

export const hasTags = (settings: Settings): boolean => Boolean(settings.multiple || settings.valueAsTag);

/** A read-only control keeps its `open` state and shows no list. */
export const isShowing = ({ open, settings }: Pick<Model, 'open' | 'settings'>): boolean => open && !settings.readOnly;

export const isDisabled = (settings: Settings, option: unknown): boolean =>
  Boolean(settings.getOptionDisabled?.(option));

export function itemsOf(settings: Settings, value: unknown): readonly unknown[] {
  if (value === null || value === undefined) return [];
  return settings.multiple && Array.isArray(value) ? value : [value];
}

export function labelOf(settings: Settings, option: unknown): string {
  const { getOptionLabel } = settings;
  const label = getOptionLabel ? getOptionLabel(option) : ((option as { label?: unknown } | null)?.label ?? option);
  if (typeof label === 'string') return label;
  if (process.env.NODE_ENV !== 'production' && typeof label !== 'number') {
    warnOnce(
      nameOf(settings),
      `got ${label === undefined ? 'undefined' : `a value of type ${typeof label}`} as an option's label. ` +
        'Give each option a `label`, or pass a `getOptionLabel` that returns a string.',
    );
  }
  return String(label);
}

/** What stands for an option in the value. */
export const itemOf = ({ getOptionValue }: Settings, option: unknown): unknown =>
  getOptionValue ? getOptionValue(option) : option;

export const matches = (settings: Settings, option: unknown, item: unknown): boolean =>
  settings.isOptionEqualToValue ? settings.isOptionEqualToValue(option, item) : itemOf(settings, option) === item;

export const isSelected = ({ settings, items }: Pick<Model, 'settings' | 'items'>, option: unknown): boolean =>
  items.some((item) => matches(settings, option, item));

/** The option behind an item. `known` keeps those that were found, since a search may take them out of `options`. */
export function optionOf(settings: Settings, item: unknown, known: Map<unknown, unknown>): { option: unknown } | null {
  if (!settings.getOptionValue || (settings.freeSolo && typeof item === 'string')) return { option: item };
  const index = settings.options.findIndex((option) => matches(settings, option, item));
  if (index >= 0) known.set(item, settings.options[index]);
  return known.has(item) ? { option: known.get(item) } : null;
}

/** Whether the value is another. One that a render merely rebuilt is not, or it would wipe what the user types. */
export function valueChanged(before: Model, after: Model): boolean {
  if (before.items.length !== after.items.length) return true;
  if (after.valueText && after.valueText === before.valueText) return false;
  return after.items.some((item, index) => item !== before.items[index]);
}

const defaultFilter = /* @__PURE__ */ createFilterOptions<unknown>();

export function shownOptions(model: Omit<Model, 'options'>): readonly unknown[] {
  if (!isShowing(model)) return [];
  const { settings, inputValue } = model;
  const { options, filterOptions = defaultFilter } = settings;
  // A copy, because filters sort it and push to it.
  const candidates = settings.filterSelectedOptions
    ? options.filter((option) => !isSelected(model, option))
    : options.slice();
  return filterOptions(candidates, {
    // The value's own label is no search, so a reopened list shows everything.
    inputValue: !model.typed && inputValue === model.valueText ? '' : inputValue,
    getOptionLabel: (option) => labelOf(settings, option),
  });
}
