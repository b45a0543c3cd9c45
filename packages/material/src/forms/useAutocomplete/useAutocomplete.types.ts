/* eslint-disable @typescript-eslint/no-explicit-any -- handlers are spread onto components with any kind of event */
import type { AutocompleteBehavior, AutocompleteChangeReason, AutocompleteGroup } from '@lamella/base/autocomplete';
import type { HTMLAttributes, InputHTMLAttributes, Key, Ref, RefObject, SyntheticEvent } from 'react';

export interface AutocompleteGroupedOption<Value = string> extends AutocompleteGroup<Value> {}

export interface AutocompleteChangeDetails<Value = string> {
  option: Value;
}

export type AutocompleteFreeSoloValueMapping<FreeSolo> = FreeSolo extends true ? string : never;

export type AutocompleteValueOrFreeSoloValueMapping<Value, FreeSolo> =
  Value | AutocompleteFreeSoloValueMapping<FreeSolo>;

/** What `getOptionValue` may return. With `freeSolo`, a string is typed text. */
export type AutocompleteMappedValue<FreeSolo = false> = number | boolean | (true extends FreeSolo ? never : string);

/** What the value holds: options, or the results of `getOptionValue`. */
export type AutocompleteResolvedValue<Value, Mapped> = Mapped extends undefined ? Value : NoInfer<Mapped>;

export type AutocompleteValue<Value, Multiple, DisableClearable, FreeSolo> = Multiple extends true
  ? Array<Value | AutocompleteFreeSoloValueMapping<FreeSolo>>
  : DisableClearable extends true
    ? NonNullable<Value | AutocompleteFreeSoloValueMapping<FreeSolo>>
    : Value | null | AutocompleteFreeSoloValueMapping<FreeSolo>;

export interface UseAutocompleteProps<
  Value,
  Multiple extends boolean | undefined,
  DisableClearable extends boolean | undefined,
  FreeSolo extends boolean | undefined,
  Mapped extends AutocompleteMappedValue | undefined = undefined,
> extends AutocompleteBehavior<Value, AutocompleteFreeSoloValueMapping<FreeSolo>> {
  /** The first value while uncontrolled. */
  defaultValue?:
    AutocompleteValue<AutocompleteResolvedValue<Value, Mapped>, Multiple, DisableClearable, FreeSolo> | undefined;
  /** Hides the clear button, and keeps the value when the text is emptied. */
  disableClearable?: DisableClearable | undefined;
  /** Lets any typed text become the value. */
  freeSolo?: FreeSolo | undefined;
  /** Gives what stands for an option in the value, such as its id. */
  getOptionValue?: ((option: Value) => Mapped) | undefined;
  /** Says whether an option is the one in the value. The default is `===`. */
  isOptionEqualToValue?: ((option: Value, value: AutocompleteResolvedValue<Value, Mapped>) => boolean) | undefined;
  /** Makes the value an array. */
  multiple?: Multiple | undefined;
  /** Called when the user changes the value. */
  onChange?:
    | ((
        event: SyntheticEvent,
        value: AutocompleteValue<AutocompleteResolvedValue<Value, Mapped>, Multiple, DisableClearable, FreeSolo>,
        reason: AutocompleteChangeReason,
        details?: AutocompleteChangeDetails<Value>,
      ) => void)
    | undefined;
  /** The prefix of the highlighted option's classes. The default is `Mui`. */
  unstable_classNamePrefix?: string | undefined;
  /** Says on blur that focus went into the list, and should return to the input. */
  unstable_isActiveElementInListbox?: ((listbox: RefObject<HTMLElement | null>) => boolean) | undefined;
  /** The value, when controlled. */
  value?: AutocompleteValue<AutocompleteResolvedValue<Value, Mapped>, Multiple, DisableClearable, FreeSolo> | undefined;
}

export interface UseAutocompleteParameters<
  Value,
  Multiple extends boolean | undefined,
  DisableClearable extends boolean | undefined,
  FreeSolo extends boolean | undefined,
  Mapped extends AutocompleteMappedValue | undefined = undefined,
> extends UseAutocompleteProps<Value, Multiple, DisableClearable, FreeSolo, Mapped> {}

interface Removable {
  tabIndex: -1;
  onDelete: (event: any) => void;
}

export type AutocompleteGetItemProps<Multiple extends boolean | undefined> = Multiple extends true
  ? (item: { index: number }) => Removable & { key: number; 'data-item-index': number }
  : (item?: { index?: number | undefined }) => Removable & { 'data-item-index': number };

export type AutocompleteGetTagProps = (tag: { index: number }) => Removable & { key: number; 'data-tag-index': number };

export interface UseAutocompleteRenderedOption<Value> {
  option: Value;
  index: number;
}

export interface UseAutocompleteReturnValue<
  Value,
  Multiple extends boolean | undefined = false,
  DisableClearable extends boolean | undefined = false,
  FreeSolo extends boolean | undefined = false,
  HasGroupBy extends boolean = false,
  Mapped extends AutocompleteMappedValue | undefined = undefined,
> {
  /** The element that was given to `setAnchorEl`. */
  anchorEl: HTMLElement | null;
  /** Whether there is anything to clear. */
  dirty: boolean;
  /** Whether the popup is open and has its anchor. */
  expanded: boolean;
  /** Whether the input or an item of the value has focus. */
  focused: boolean;
  /** The index of the value's item that has focus, or -1. */
  focusedItem: number;
  /** @deprecated Use `focusedItem`. */
  focusedTag: number;
  /** Props for the button that clears the value. */
  getClearProps: () => HTMLAttributes<HTMLButtonElement>;
  /** Props for the label. */
  getInputLabelProps: () => Omit<HTMLAttributes<HTMLLabelElement>, 'color'>;
  /** Props for the `input`. */
  getInputProps: () => InputHTMLAttributes<HTMLInputElement> & { ref: Ref<HTMLInputElement> };
  /** Props for an item of the value. */
  getItemProps: AutocompleteGetItemProps<Multiple>;
  /** Props for the list. */
  getListboxProps: (externalProps?: any) => HTMLAttributes<HTMLUListElement>;
  /** The option that an item of the value stands for, or null if none is known. */
  getOptionFromValue: (
    value: AutocompleteValueOrFreeSoloValueMapping<AutocompleteResolvedValue<Value, Mapped>, FreeSolo>,
  ) => { option: AutocompleteValueOrFreeSoloValueMapping<Value, FreeSolo> } | null;
  /** Props for an option. */
  getOptionProps: (option: UseAutocompleteRenderedOption<Value>) => HTMLAttributes<HTMLLIElement> & { key: Key };
  /** Props for the button that opens and closes the list. */
  getPopupIndicatorProps: () => HTMLAttributes<HTMLButtonElement>;
  /** Props for the element around the input. */
  getRootProps: (externalProps?: any) => HTMLAttributes<HTMLDivElement>;
  /** @deprecated Use `getItemProps`. */
  getTagProps: AutocompleteGetTagProps;
  /** The options to show, or with `groupBy` their groups. */
  groupedOptions: HasGroupBy extends true ? AutocompleteGroupedOption<Value>[] : Value[];
  /** The input's id. */
  id: string;
  /** The input's text. */
  inputValue: string;
  /** Whether the popup is open. */
  popupOpen: boolean;
  /** The ref for the element that the popup hangs from. */
  setAnchorEl: (element?: HTMLElement | null) => void;
  /** The value. */
  value: AutocompleteValue<AutocompleteResolvedValue<Value, Mapped>, Multiple, DisableClearable, FreeSolo>;
}
