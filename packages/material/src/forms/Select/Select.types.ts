import type { ChangeEvent, ElementType, HTMLAttributes, ReactElement, ReactNode, SyntheticEvent } from 'react';
import type { StyleProps } from '../../engine/props.types';
import type { MenuProps } from '../../navigation/Menu/Menu.types';
import type { FilledInputProps } from '../FilledInput/FilledInput';
import type { InputProps } from '../Input/Input';
import type { SelectStyleState } from '../NativeSelect/NativeSelect.types';
import type { OutlinedInputProps } from '../OutlinedInput/OutlinedInput';
import type { SelectClasses } from './Select.recipe';

type ChoiceEvent<Value> = Event & { target: { value: Value; name: string } };

/** An event whose `target` has the new `value` and the `name`. It is a real change event for autofill and `native`. */
export type SelectChangeEvent<Value = string> = Value extends (string & {}) | number
  ? ChangeEvent<Omit<HTMLInputElement, 'value'> & { value: Value }> | ChoiceEvent<Value>
  : ChangeEvent<HTMLInputElement> | ChoiceEvent<Value>;

export type SelectVariants = 'outlined' | 'standard' | 'filled';

export interface BaseSelectProps<Value = unknown>
  extends Omit<InputProps, 'classes' | 'onChange' | 'placeholder' | 'value'>, StyleProps<SelectClasses> {
  /** Makes the list as wide as its options, where it would be at least as wide as the field. */
  autoWidth?: boolean | undefined;
  /** The options: MenuItems at any depth, or `option` elements when `native`. */
  children?: ReactNode;
  /** Whether the list is open at first, when the Select keeps that state. */
  defaultOpen?: boolean | undefined;
  /** The first value, when the Select keeps its own. */
  defaultValue?: Value | undefined;
  /** Shows the option, or calls `renderValue`, for an empty value too. */
  displayEmpty?: boolean | undefined;
  /** The arrow. It is positioned through the `className` that it is given. */
  IconComponent?: ElementType | undefined;
  /** The id of the element that shows the value. */
  id?: string | undefined;
  /** The field around the value. The default is the input of the `variant`. */
  input?: ReactElement | undefined;
  /** The label's text, for the width of the gap in the outline. */
  label?: ReactNode;
  /** The id of the element that names the Select. */
  labelId?: string | undefined;
  /** Props for the Menu. */
  MenuProps?: Partial<MenuProps> | undefined;
  /** Lets several options be chosen. The value is then an array. */
  multiple?: boolean | undefined;
  /** Renders the browser's own `select`. */
  native?: boolean | undefined;
  /** Called when the value changes, with the element of the option that was chosen. */
  onChange?: ((event: SelectChangeEvent<Value>, child: ReactNode) => void) | undefined;
  /** Called when the list asks to close. */
  onClose?: ((event: SyntheticEvent) => void) | undefined;
  /** Called when the list asks to open. */
  onOpen?: ((event: SyntheticEvent) => void) | undefined;
  /** Whether the list is open, when the parent controls it. */
  open?: boolean | undefined;
  /** Renders the value in place of its option's label. */
  renderValue?: ((value: Value) => ReactNode) | undefined;
  /** Props for the element that shows the value. */
  SelectDisplayProps?: HTMLAttributes<HTMLDivElement> | undefined;
  /** The value, or '' for none, when the parent controls it. Objects are compared by identity, the rest as text. */
  value?: Value | '' | undefined;
  /** The kind of field. The default is the FormControl's, or `outlined`. */
  variant?: SelectVariants | undefined;
}

type Replaced = 'classes' | 'id' | 'inputProps' | 'onChange' | 'placeholder' | 'value';

export interface FilledSelectProps extends Omit<FilledInputProps, Replaced> {
  /** The kind of field. */
  variant: 'filled';
}

export interface StandardSelectProps extends Omit<InputProps, Replaced> {
  /** The kind of field. */
  variant: 'standard';
}

export interface OutlinedSelectProps extends Omit<OutlinedInputProps, Replaced> {
  /** The kind of field. */
  variant?: 'outlined' | undefined;
}

export type SelectProps<Value = unknown> =
  | (FilledSelectProps & BaseSelectProps<Value>)
  | (StandardSelectProps & BaseSelectProps<Value>)
  | (OutlinedSelectProps & BaseSelectProps<Value>);

export type SelectOwnerState = BaseSelectProps & SelectStyleState;
