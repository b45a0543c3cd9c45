'use client';
import { useState } from 'react';
import type {
  AutocompleteMappedValue,
  UseAutocompleteProps,
  UseAutocompleteRenderedOption,
  UseAutocompleteReturnValue,
} from './useAutocomplete.types';
import { itemProps, tagProps, useCombobox, type ComboboxProps } from './useCombobox';

type Flag = boolean | undefined;
type Needing<Props, Name extends keyof Props> = Props & Required<Pick<Props, Name>>;

/** The behaviour of `Autocomplete`, for a look of your own. */
export function useAutocomplete<
  Value,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  Mapped extends AutocompleteMappedValue | undefined = undefined,
>(
  props: Needing<UseAutocompleteProps<Value, Multiple, DisableClearable, FreeSolo, Mapped>, 'groupBy'>,
): UseAutocompleteReturnValue<Value, Multiple, DisableClearable, FreeSolo, true, Mapped>;
export function useAutocomplete<
  Value,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  Mapped extends AutocompleteMappedValue | undefined = undefined,
>(
  props: Omit<UseAutocompleteProps<Value, Multiple, DisableClearable, FreeSolo, Mapped>, 'groupBy'>,
): UseAutocompleteReturnValue<Value, Multiple, DisableClearable, FreeSolo, false, Mapped>;
export function useAutocomplete(given: object): object {
  const props = given as ComboboxProps;
  const combobox = useCombobox(props, 'useAutocomplete');
  const [anchorEl, setAnchorEl] = useState<HTMLElement | null>(null);
  const { dirty, focused, focusedTag, id, inputValue, open, value } = combobox;
  return {
    anchorEl,
    dirty,
    expanded: open && anchorEl !== null,
    focused,
    focusedItem: focusedTag,
    focusedTag,
    getClearProps: combobox.getClearProps,
    getInputLabelProps: combobox.getLabelProps,
    getInputProps: combobox.getInputProps,
    getItemProps: (item?: { index?: number }) => itemProps(combobox, props, item?.index),
    getListboxProps: combobox.getListboxProps,
    getOptionFromValue: combobox.getOptionFromValue,
    getOptionProps: ({ index, option }: UseAutocompleteRenderedOption<unknown>) =>
      combobox.getOptionProps(index, option),
    getPopupIndicatorProps: combobox.getToggleProps,
    getRootProps: combobox.getRootProps,
    getTagProps: ({ index }: { index: number }) => tagProps(combobox, props, index),
    groupedOptions: combobox.groups ?? combobox.options,
    id,
    inputValue,
    popupOpen: open,
    setAnchorEl,
    value,
  };
}
