import type { HTMLAttributes, InputHTMLAttributes, Key, RefCallback, RefObject, SyntheticEvent } from 'react';
import type { PropGetter } from '../primitives/mergeProps';
import type { AutocompleteGroup, FilterOptionsState } from './filterOptions';
import type { HighlightHandle } from './Highlighter';

export type AutocompleteChangeReason = 'createOption' | 'selectOption' | 'removeOption' | 'clear' | 'blur';
export type AutocompleteCloseReason =
  'createOption' | 'toggleInput' | 'escape' | 'selectOption' | 'removeOption' | 'blur';
export type AutocompleteInputChangeReason =
  'input' | 'reset' | 'clear' | 'blur' | 'selectOption' | 'removeOption' | 'createOption';
export type AutocompleteHighlightChangeReason = 'keyboard' | 'mouse' | 'touch';

/** The options that do not depend on the shape of the value. `Text` is `string` where typed text can be a value. */
export interface AutocompleteBehavior<Option, Text = never> {
  /** Completes the typed text in the input as the keyboard moves the highlight. */
  autoComplete?: boolean | undefined;
  /** Highlights the first option when no other is. */
  autoHighlight?: boolean | undefined;
  /** On blur, chooses the highlighted option unless a pointer highlighted it; with `freeSolo`, else the text. */
  autoSelect?: boolean | undefined;
  /** Blurs the input after a choice: always, or only for one kind of pointer. */
  blurOnSelect?: 'touch' | 'mouse' | boolean | undefined;
  /** On blur, drops text that did not become the value. The default is true, unless `freeSolo`. */
  clearOnBlur?: boolean | undefined;
  /** Lets Escape clear the value while the list is closed. */
  clearOnEscape?: boolean | undefined;
  /** The component's name, for warnings. */
  componentName?: string | undefined;
  /** Keeps the list open after a choice. */
  disableCloseOnSelect?: boolean | undefined;
  /** Disables the control. */
  disabled?: boolean | undefined;
  /** Lets the highlight rest on disabled options. They still cannot be chosen. */
  disabledItemsFocusable?: boolean | undefined;
  /** Stops the highlight at the ends of the list. */
  disableListWrap?: boolean | undefined;
  /** Picks the options to show for the typed text. It runs only while the list is open. */
  filterOptions?: ((options: Option[], state: FilterOptionsState<Option>) => Option[]) | undefined;
  /** Leaves chosen options out of the list. */
  filterSelectedOptions?: boolean | undefined;
  /** Says which options cannot be chosen. */
  getOptionDisabled?: ((option: Option) => boolean) | undefined;
  /** Gives an option's key, where labels repeat. */
  getOptionKey?: ((option: Option | Text) => string | number) | undefined;
  /** Gives an option's text. The default is its `label`, or the option itself. */
  getOptionLabel?: ((option: Option | Text) => string) | undefined;
  /** Names an option's group. Sort the options by it. */
  groupBy?: ((option: Option) => string) | undefined;
  /** Lets Home and End move the highlight, not the caret. The default is true, unless `freeSolo`. */
  handleHomeEndKeys?: boolean | undefined;
  /** The input's id, from which the other ids derive. */
  id?: string | undefined;
  /** Makes the input a stop between the last option and the first. */
  includeInputInList?: boolean | undefined;
  /** The input's text, when controlled. */
  inputValue?: string | undefined;
  /** Called when the list asks to close. */
  onClose?: ((event: SyntheticEvent, reason: AutocompleteCloseReason) => void) | undefined;
  /** Called when the user moves the highlight. */
  onHighlightChange?:
    ((event: SyntheticEvent, option: Option | null, reason: AutocompleteHighlightChangeReason) => void) | undefined;
  /** Called when the input's text changes. With the reason `reset`, the event is null. */
  onInputChange?: ((event: SyntheticEvent, value: string, reason: AutocompleteInputChangeReason) => void) | undefined;
  /** Called when the list asks to open. */
  onOpen?: ((event: SyntheticEvent) => void) | undefined;
  /** Whether the list is open, when controlled. */
  open?: boolean | undefined;
  /** Opens the list when the input gets focus. */
  openOnFocus?: boolean | undefined;
  /** What the user can choose from. */
  options: ReadonlyArray<Option>;
  /** Shows the value and lets nothing change it. */
  readOnly?: boolean | undefined;
  /** Drops a highlight that the mouse made when the mouse leaves the list. */
  resetHighlightOnMouseLeave?: boolean | undefined;
  /** Selects the text when a click focuses the input. The default is true, unless `freeSolo`. */
  selectOnFocus?: boolean | undefined;
}

type TextOf<FreeSolo> = FreeSolo extends true ? string : never;
type ValueOf<Item, Multiple> = Multiple extends true ? Item[] : Item | null;

export interface UseAutocompleteOptions<
  Option,
  Multiple extends boolean = false,
  FreeSolo extends boolean = false,
  Item = Option,
> extends AutocompleteBehavior<Option, TextOf<FreeSolo>> {
  /** The first value while uncontrolled, and the one that a form's reset restores. */
  defaultValue?: NoInfer<ValueOf<Item | TextOf<FreeSolo>, Multiple>> | undefined;
  /** Keeps the value when the text is emptied. */
  disableClearable?: boolean | undefined;
  /** Lets any typed text become the value. */
  freeSolo?: FreeSolo | undefined;
  /** Gives what stands for an option in the value, such as its id. The default is the option itself. */
  getOptionValue?: ((option: Option) => Item) | undefined;
  /** Classes for the highlighted option, and for one that the keyboard highlighted. */
  highlightClasses?: { any: string; keyboard: string } | undefined;
  /** Says on blur that focus went into the list, and should return to the input. */
  isFocusInListbox?: ((listbox: HTMLElement | null) => boolean) | undefined;
  /** Says whether an option is the one that an item of the value stands for. The default is `===`. */
  isOptionEqualToValue?: ((option: Option, value: NoInfer<Item>) => boolean) | undefined;
  /** Says that options are on their way, so that a value missing from them is no mistake. */
  loading?: boolean | undefined;
  /** Makes the value an array. */
  multiple?: Multiple | undefined;
  /** The name under which `getHiddenInputs` submits the value. */
  name?: string | undefined;
  /** Called when the user changes the value. */
  onChange?:
    | ((
        event: SyntheticEvent,
        value: NoInfer<ValueOf<Item | TextOf<FreeSolo>, Multiple>>,
        reason: AutocompleteChangeReason,
        details?: { option: Option },
      ) => void)
    | undefined;
  /** Keeps a form from being submitted while the control is empty. */
  required?: boolean | undefined;
  /** The value, when controlled. */
  value?: NoInfer<ValueOf<Item | TextOf<FreeSolo>, Multiple>> | undefined;
  /** Shows a single value as a tag beside the input, not as its text. */
  valueAsTag?: boolean | undefined;
}

type Attributes<Name extends keyof HTMLAttributes<HTMLElement>> = Pick<HTMLAttributes<HTMLElement>, Name>;

export interface AutocompleteOptionProps extends Attributes<
  'aria-disabled' | 'aria-selected' | 'id' | 'onClick' | 'onMouseMove' | 'onTouchStart' | 'role' | 'tabIndex'
> {
  key: Key;
  'data-option-index': number;
}

export interface AutocompleteTagProps {
  'data-item-index': number;
  tabIndex: -1;
}

export interface UseAutocompleteResult<Option, Value = Option | null> {
  /** The input's id. */
  id: string;
  /** What is chosen: an array with `multiple`. */
  value: Value;
  /** The text in the input. */
  inputValue: string;
  /** Whether the popup should show, even with no option in it. */
  open: boolean;
  /** Whether the input or a tag has focus. */
  focused: boolean;
  /** The index of the tag that has focus, or -1. */
  focusedTag: number;
  /** Whether there is anything to clear. */
  dirty: boolean;
  /** The options to show: none while closed. */
  options: readonly Option[];
  /** The same options by group, with `groupBy`. */
  groups: AutocompleteGroup<Option>[] | undefined;
  /** The highlight, which moves without a render. */
  highlight: HighlightHandle;
  /** An option's text. */
  getOptionLabel: (option: Option) => string;
  /** The option that an item of the value stands for, or null if none is known. */
  getOptionFromValue: (item: unknown) => { option: Option } | null;
  /** Removes the item of the value at this index. */
  removeTag: (event: SyntheticEvent, index: number) => void;
  /** Props for the element around the input, the tags and the buttons. */
  getRootProps: PropGetter<
    Attributes<'onBlur' | 'onClick' | 'onCompositionEnd' | 'onCompositionStart' | 'onKeyDown' | 'onMouseDown'>
  >;
  /** Props for the input's `label`. */
  getLabelProps: PropGetter<{ id: string; htmlFor: string }>;
  /** Props for the `input`. */
  getInputProps: PropGetter<InputHTMLAttributes<HTMLInputElement> & { ref: RefObject<HTMLInputElement | null> }>;
  /** Props for a button that clears the value. */
  getClearProps: PropGetter<Attributes<'onClick' | 'tabIndex'> & { type: 'button' }>;
  /** Props for a button that opens and closes the list. */
  getToggleProps: PropGetter<Attributes<'onClick' | 'tabIndex'> & { type: 'button' }>;
  /** Props for the element that scrolls. */
  getListboxProps: PropGetter<HTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> }>;
  /** Props for the option at this index of `options`. The highlighted one gets `data-highlighted`. */
  getOptionProps: (index: number, option?: Option) => AutocompleteOptionProps;
  /** Props for the tag at this index of the value, which let the arrow keys reach it. */
  getTagProps: (index: number) => AutocompleteTagProps;
  /** Props for the hidden inputs that submit the value under `name`. */
  getHiddenInputs: () => InputHTMLAttributes<HTMLInputElement>[];
}
