import type { ElementType, InputHTMLAttributes, ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PaletteColorName,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { FilledInputProps } from '../FilledInput/FilledInput';
import type { FormControlProps } from '../FormControl/FormControl.types';
import type { FormHelperTextProps } from '../FormHelperText/FormHelperText';
import type { InputProps } from '../Input/Input';
import type { InputBaseComponentProps, InputBaseProps } from '../InputBase/InputBase.types';
import type { InputLabelProps } from '../InputLabel/InputLabel';
import type { OutlinedInputProps } from '../OutlinedInput/OutlinedInput';
import type { SelectProps } from '../Select/Select.types';
import type { TextFieldClasses } from './TextField.recipe';

export interface TextFieldPropsColorOverrides {}
export interface TextFieldPropsSizeOverrides {}
export interface TextFieldFormHelperTextSlotPropsOverrides {}
export interface TextFieldInputLabelSlotPropsOverrides {}
export interface TextFieldInputSlotPropsOverrides {}
export interface TextFieldRootSlotPropsOverrides {}
export interface TextFieldSelectSlotPropsOverrides {}

export interface TextFieldSlots {
  /** The text under the field. The default is FormHelperText. */
  formHelperText: ElementType;
  /** The `input` element. */
  htmlInput: ElementType;
  /** The field. The default is the variant's: OutlinedInput, FilledInput or Input. */
  input: ElementType;
  /** The label. The default is InputLabel. */
  inputLabel: ElementType;
  /** The element around all parts. */
  root: ElementType;
  /** The field when `select` is set. The default is Select. */
  select: ElementType;
}

type Part<Props, Overrides> = SlotProps<SlotComponent<Props>, Overrides, TextFieldOwnerState>;

export type TextFieldSlotsAndSlotProps<FieldProps> = CreateSlotsAndSlotProps<
  TextFieldSlots,
  {
    formHelperText: Part<FormHelperTextProps, TextFieldFormHelperTextSlotPropsOverrides>;
    htmlInput: InputBaseComponentProps | ((state: TextFieldOwnerState) => InputBaseComponentProps);
    input: Part<FieldProps, TextFieldInputSlotPropsOverrides>;
    inputLabel: Part<InputLabelProps, TextFieldInputLabelSlotPropsOverrides>;
    root: Part<FormControlProps, TextFieldRootSlotPropsOverrides>;
    select: Part<SelectProps, TextFieldSelectSlotPropsOverrides>;
  }
>;

// prettier-ignore
type FromInput =
  | 'autoComplete' | 'autoFocus' | 'defaultValue' | 'inputRef' | 'maxRows' | 'minRows' | 'multiline' | 'name' | 'onBlur'
  | 'onFocus' | 'placeholder' | 'rows' | 'value';

export interface BaseTextFieldProps
  extends
    Omit<FormControlProps, 'classes' | 'color' | 'onChange' | 'size' | FromInput>,
    Pick<InputBaseProps, FromInput>,
    StyleProps<TextFieldClasses> {
  /** The options, when `select` is set. */
  children?: ReactNode;
  /** The palette colour of the label and the field while focused. */
  color?: OverridableStringUnion<PaletteColorName, TextFieldPropsColorOverrides> | undefined;
  /** @deprecated Use `slotProps.formHelperText`. */
  FormHelperTextProps?: Partial<FormHelperTextProps> | undefined;
  /** A hint or an error message under the field. */
  helperText?: ReactNode;
  /** The `id` of the `input`, from which those of the label and helper text derive. The default is generated. */
  id?: string | undefined;
  /** @deprecated Use `slotProps.inputLabel`. */
  InputLabelProps?: Partial<InputLabelProps> | undefined;
  /** @deprecated Use `slotProps.htmlInput`. */
  inputProps?: InputBaseProps['inputProps'];
  /** The field's name, as the user sees it. */
  label?: ReactNode;
  /** Renders a Select, whose options are the children. */
  select?: boolean | undefined;
  /** @deprecated Use `slotProps.select`. */
  SelectProps?: Partial<SelectProps> | undefined;
  /** The height of the field. */
  size?: OverridableStringUnion<'small' | 'medium', TextFieldPropsSizeOverrides> | undefined;
  /** The `type` of the `input`. */
  type?: InputHTMLAttributes<unknown>['type'];
}

interface VariantProps<FieldProps> extends BaseTextFieldProps, TextFieldSlotsAndSlotProps<FieldProps> {
  /** @deprecated Use `slotProps.input`. */
  InputProps?: Partial<FieldProps> | undefined;
  /** Called when the user changes the value. */
  onChange?: InputBaseProps['onChange'];
}

export interface StandardTextFieldProps extends VariantProps<InputProps> {
  /** The kind of field. The default is `outlined`. */
  variant?: 'standard' | undefined;
}

export interface FilledTextFieldProps extends VariantProps<FilledInputProps> {
  /** The kind of field. The default is `outlined`. */
  variant: 'filled';
}

export interface OutlinedTextFieldProps extends VariantProps<OutlinedInputProps> {
  /** The kind of field. The default is `outlined`. */
  variant: 'outlined';
}

export type TextFieldVariants = 'outlined' | 'standard' | 'filled';

export type TextFieldProps<Variant extends TextFieldVariants = TextFieldVariants> = Variant extends 'filled'
  ? FilledTextFieldProps
  : Variant extends 'standard'
    ? StandardTextFieldProps
    : OutlinedTextFieldProps;

export type TextFieldOwnerState = BaseTextFieldProps;

export type TextFieldState = Omit<VariantProps<InputBaseProps>, 'classes'>;
