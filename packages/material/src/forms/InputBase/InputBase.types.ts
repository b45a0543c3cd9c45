/* eslint-disable @typescript-eslint/no-explicit-any -- apps pass any prop and any kind of ref to a custom input */
import type {
  ChangeEventHandler,
  ElementType,
  FocusEventHandler,
  FormEventHandler,
  HTMLAttributes,
  InputHTMLAttributes,
  KeyboardEventHandler,
  ReactNode,
  Ref,
} from 'react';
import type {
  ElementTypeFor,
  OverridableStringUnion,
  PaletteColorName,
  SlotCommonProps,
  StyleProps,
} from '../../engine/props.types';
import type { FormControlState } from '../FormControl/FormControl.types';
import type { InputBaseClasses } from './InputBase.recipe';

export interface InputBaseComponentsPropsOverrides {}
export interface InputBasePropsColorOverrides {}
export interface InputBasePropsSizeOverrides {}

type TextElement = HTMLInputElement | HTMLTextAreaElement;
type InputHandlers = 'onBlur' | 'onChange' | 'onFocus' | 'onInvalid' | 'onKeyDown' | 'onKeyUp';
type SlotExtras = InputBaseComponentsPropsOverrides & Pick<SlotCommonProps, 'sx'>;

/** What an `inputComponent` receives. */
export interface InputBaseComponentProps extends HTMLAttributes<TextElement> {
  [name: string]: any;
}

interface SuffixState extends Partial<
  Pick<FormControlState, 'disabled' | 'error' | 'filled' | 'focused' | 'margin' | 'required'>
> {
  startAdornment?: ReactNode;
}

export interface InputBaseProps
  extends
    Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'defaultValue' | InputHandlers>,
    StyleProps<InputBaseClasses> {
  /** What the browser may fill the input with, such as `email`. */
  autoComplete?: string | undefined;
  /** Focuses the input when it mounts. */
  autoFocus?: boolean | undefined;
  /** The palette colour while focused. The default is the FormControl's. */
  color?: OverridableStringUnion<PaletteColorName, InputBasePropsColorOverrides> | undefined;
  /** @deprecated Use `slots`. */
  components?: { Root?: ElementType | undefined; Input?: ElementType | undefined } | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?: InputBaseProps['slotProps'];
  /** The first value while uncontrolled. */
  defaultValue?: unknown;
  /** Disables the input. The default is the FormControl's. */
  disabled?: boolean | undefined;
  /** Leaves out the animations by which autofill is noticed. */
  disableInjectingGlobalStyles?: boolean | undefined;
  /** What stands after the text, usually an InputAdornment. */
  endAdornment?: ReactNode;
  /** Marks the input as invalid. The default is the FormControl's. */
  error?: boolean | undefined;
  /** Fills the width of the container. */
  fullWidth?: boolean | undefined;
  /** The `id` of the `input`. */
  id?: string | undefined;
  /** What to render in place of `input`. Its ref must give an element, or an object with `focus()` and `value`. */
  inputComponent?: ElementTypeFor<InputBaseComponentProps, TextElement> | undefined;
  /** Attributes for the `input`. */
  inputProps?: InputBaseComponentProps | undefined;
  /** A ref to the `input`. */
  inputRef?: Ref<any> | undefined;
  /** For theme variants to match on. It has no style of its own. */
  margin?: 'dense' | 'none' | undefined;
  /** The most lines that a multiline input shows. */
  maxRows?: string | number | undefined;
  /** The fewest lines that a multiline input shows. */
  minRows?: string | number | undefined;
  /** Renders a `textarea` that grows with its text. */
  multiline?: boolean | undefined;
  /** The input's name in a form. */
  name?: string | undefined;
  /** Called when the input loses focus. */
  onBlur?: FocusEventHandler<TextElement> | undefined;
  /** Called when the user changes the text. */
  onChange?: ChangeEventHandler<TextElement> | undefined;
  /** Called when the input gets focus. */
  onFocus?: FocusEventHandler<TextElement> | undefined;
  /** Called when the input fails the form's validation. */
  onInvalid?: FormEventHandler<TextElement> | undefined;
  /** Called when a key goes down in the input. */
  onKeyDown?: KeyboardEventHandler<TextElement> | undefined;
  /** Called when a key goes up in the input. */
  onKeyUp?: KeyboardEventHandler<TextElement> | undefined;
  /** A hint that shows while the input is empty. */
  placeholder?: string | undefined;
  /** Lets the text be selected and submitted, but not changed. */
  readOnly?: boolean | undefined;
  /** A ref to the root element. */
  ref?: Ref<unknown> | undefined;
  /** Renders the last child of the root from the field's state. */
  renderSuffix?: ((state: SuffixState) => ReactNode) | undefined;
  /** Makes the input required. The default is the FormControl's. */
  required?: boolean | undefined;
  /** A fixed number of lines for a multiline input. */
  rows?: string | number | undefined;
  /** The height. The default is the FormControl's. */
  size?: OverridableStringUnion<'small' | 'medium', InputBasePropsSizeOverrides> | undefined;
  /** Props for the component's parts. */
  slotProps?:
    | {
        root?: (HTMLAttributes<HTMLDivElement> & SlotExtras) | undefined;
        input?: (InputHTMLAttributes<HTMLInputElement> & SlotExtras) | undefined;
      }
    | undefined;
  /** Components that replace the component's parts. */
  slots?:
    | {
        /** The element around the text and the adornments. */
        root?: ElementType | undefined;
        /** The element that takes the text. */
        input?: ElementType | undefined;
      }
    | undefined;
  /** What stands before the text, usually an InputAdornment. */
  startAdornment?: ReactNode;
  /** The `type` of the `input`. The default is `text`. */
  type?: string | undefined;
  /** The value, when controlled. */
  value?: unknown;
}

export interface InputBaseOwnerState extends Omit<InputBaseProps, 'classes'> {
  /** Whether the FormControl, and not the input itself, hides the label. */
  controlHidesLabel?: boolean | undefined;
  disableUnderline?: boolean | undefined;
  focused?: boolean;
  formControl?: FormControlState | undefined;
  hiddenLabel?: boolean | undefined;
  notched?: boolean | undefined;
}
