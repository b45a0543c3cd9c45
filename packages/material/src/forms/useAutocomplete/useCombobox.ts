'use client';
import { useAutocomplete, type UseAutocompleteOptions, type UseAutocompleteResult } from '@lamella/base/autocomplete';
import type { SyntheticEvent } from 'react';
import type { UseAutocompleteProps } from './useAutocomplete.types';

export type Combobox = UseAutocompleteResult<unknown, unknown>;

export type ComboboxProps = UseAutocompleteProps<unknown, boolean, boolean, boolean> & { renderValue?: unknown };

/** The base hook, on Material UI's props. */
export function useCombobox(props: ComboboxProps, componentName: string): Combobox {
  const { unstable_classNamePrefix: prefix = 'Mui', unstable_isActiveElementInListbox: isInListbox } = props;
  return useAutocomplete({
    ...(props as UseAutocompleteOptions<unknown, boolean, boolean>),
    componentName: props.componentName ?? componentName,
    highlightClasses: { any: `${prefix}-focused`, keyboard: `${prefix}-focusVisible` },
    isFocusInListbox: isInListbox && ((listbox) => isInListbox({ current: listbox })),
    // Here it belongs to the text field.
    required: undefined,
    valueAsTag: Boolean(props.renderValue),
  });
}

/** Props for one item of the value, in the shape of `getItemProps`. */
export function itemProps(combobox: Combobox, props: ComboboxProps, index = 0): Record<string, unknown> {
  return {
    ...(props.multiple && { key: index }),
    ...combobox.getTagProps(index),
    ...(!props.readOnly && { onDelete: (event: SyntheticEvent) => combobox.removeTag(event, index) }),
  };
}

/** The same in the older shape of `getTagProps`. */
export function tagProps(combobox: Combobox, props: ComboboxProps, index: number): Record<string, unknown> {
  const { 'data-item-index': _index, ...shared } = itemProps(combobox, props, index);
  return { ...shared, 'data-tag-index': index };
}
