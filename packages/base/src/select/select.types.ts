import type { HTMLAttributes, InputHTMLAttributes, ReactNode, Ref, RefObject, SyntheticEvent } from 'react';
import type { Collection } from '../primitives/collection';
import type { PropGetter } from '../primitives/mergeProps';

export interface SelectOption<Value = unknown> {
  /** What choosing the option gives. Objects are compared by identity, and anything else as text. */
  value: Value;
  /** What the closed select shows for the option. */
  label?: ReactNode;
  /** Stops the option from being chosen. */
  disabled?: boolean | undefined;
}

export type SelectValue<Value, Multiple> = Multiple extends true ? Value[] : Value;

export type SelectChangeReason = 'optionClick' | 'typeahead' | 'autofill';

export type SelectOpenChangeReason =
  'triggerPress' | 'triggerKeyDown' | 'optionClick' | 'escapeKeyDown' | 'tabKeyDown' | 'outsidePress';

export interface SelectChangeDetails<Value = unknown> {
  event: SyntheticEvent;
  /** The option that was chosen, or taken out of a multiple value. */
  option: SelectOption<Value>;
  reason: SelectChangeReason;
}

export interface UseSelectOptions<Value = unknown, Multiple extends boolean = false> {
  /** Focuses the trigger on mounting. */
  autoFocus?: boolean | undefined;
  /** Whether the list is open at first, when the select keeps that state. */
  defaultOpen?: boolean | undefined;
  /** The first value, and the one after a form reset, when the select keeps its own. */
  defaultValue?: SelectValue<Value, Multiple> | undefined;
  /** Takes the select out of the tab order and the form. */
  disabled?: boolean | undefined;
  /** Says that an empty value has an option too, whose label is wanted. See `needsOptions`. */
  displayEmpty?: boolean | undefined;
  /** The id of the element that names the select. A click on it focuses the trigger. */
  labelId?: string | undefined;
  /** Says that the open list covers the trigger, so that a press there does not close it. */
  modal?: boolean | undefined;
  /** Makes the value an array, and leaves the list open after a choice. */
  multiple?: Multiple | undefined;
  /** The name under which a form submits the value. */
  name?: string | undefined;
  /** Called with the new value when the user changes it. */
  onChange?: ((value: SelectValue<Value, Multiple>, details: SelectChangeDetails<Value>) => void) | undefined;
  /** Called when the list asks to open or close. */
  onOpenChange?: ((open: boolean, reason: SelectOpenChangeReason, event: Event | SyntheticEvent) => void) | undefined;
  /** Whether the list is open, when the parent controls it. */
  open?: boolean | undefined;
  /** The options that are known without being mounted, as on a server or while there is no list. */
  options?: readonly SelectOption<Value>[] | undefined;
  /** Keeps the list shut and the value as it is. */
  readOnly?: boolean | undefined;
  /** Stops the form from being submitted without a value. */
  required?: boolean | undefined;
  /** The value, when the parent controls it. Pass null or '' for none. */
  value?: SelectValue<Value, Multiple> | '' | null | undefined;
}

export interface SelectContextValue {
  /** The options that are mounted. */
  readonly collection: Collection<SelectOption & { text: string }>;
  /** The role, state and click handler of an option. `useOption` adds focus and keys to them. */
  getOptionProps: (option: SelectOption, external?: object) => object;
  isSelected: (value: unknown) => boolean;
}

export type SelectTriggerProps = Pick<
  HTMLAttributes<Element>,
  | 'aria-controls'
  | 'aria-disabled'
  | 'aria-expanded'
  | 'aria-haspopup'
  | 'aria-labelledby'
  | 'aria-required'
  | 'onKeyDown'
  | 'onMouseDown'
  | 'role'
  | 'tabIndex'
> & { ref: Ref<never> };

export type SelectHiddenInputProps = Pick<
  InputHTMLAttributes<HTMLInputElement>,
  'aria-hidden' | 'disabled' | 'name' | 'onChange' | 'onFocus' | 'required' | 'style' | 'tabIndex' | 'value'
> & { ref: Ref<HTMLInputElement> };

export type SelectListboxProps = Pick<
  HTMLAttributes<Element>,
  'aria-labelledby' | 'aria-multiselectable' | 'id' | 'onKeyDownCapture' | 'role'
>;

export interface UseSelectResult<Value = unknown, Multiple extends boolean = false> {
  /** Asks for the list to close. */
  close: (reason: SelectOpenChangeReason, event: Event | SyntheticEvent) => void;
  /** The value for a `SelectContext.Provider` around the options. */
  context: SelectContextValue;
  /** Props for an unseen `input` that stands for the select in a form. It holds several values joined by commas. */
  getHiddenInputProps: PropGetter<SelectHiddenInputProps>;
  /** The ARIA of the list. `useSelectList` adds focus, keys and dismissal to it. */
  getListboxProps: PropGetter<SelectListboxProps>;
  /** Props for the element that shows the value and opens the list. */
  getTriggerProps: PropGetter<SelectTriggerProps>;
  /** The hidden input. */
  inputRef: RefObject<HTMLInputElement | null>;
  /** Whether the options that `options` leaves out must be mounted, even while the list is closed. */
  needsOptions: boolean;
  /** Whether to show the list. */
  open: boolean;
  /** The chosen options with their labels, in the order of the list. */
  selectedOptions: SelectOption<Value>[];
  /** The trigger. */
  triggerRef: RefObject<HTMLElement | null>;
  /** The current value. */
  value: SelectValue<Value, Multiple> | '' | null | undefined;
}
