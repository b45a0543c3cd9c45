import type { UseNumberFieldOptions } from '@lamella/base/numberField';
import type { ElementType } from 'react';
import type { CreateSlotsAndSlotProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { InputBaseProps } from '../InputBase/InputBase.types';
import type { BaseTextFieldProps, TextFieldSlots, TextFieldSlotsAndSlotProps } from '../TextField/TextField.types';
import type { NumberFieldClasses } from './NumberField.recipe';

export interface NumberFieldSlots extends Omit<TextFieldSlots, 'select'> {
  /** The button that steps down. */
  decrease: ElementType;
  /** The button that steps up. */
  increase: ElementType;
  /** The box around the two buttons. */
  steppers: ElementType;
}

type FieldSlotProps = Required<NonNullable<TextFieldSlotsAndSlotProps<InputBaseProps>['slotProps']>>;

interface NumberFieldSlotProps extends Omit<FieldSlotProps, 'select'> {
  decrease: SlotProps<'button', object, NumberFieldOwnerState>;
  increase: SlotProps<'button', object, NumberFieldOwnerState>;
  steppers: SlotProps<'div', object, NumberFieldOwnerState>;
}

// prettier-ignore
type ForTextOnly =
  | 'children' | 'classes' | 'FormHelperTextProps' | 'InputLabelProps' | 'inputProps' | 'maxRows' | 'minRows'
  | 'multiline' | 'rows' | 'select' | 'SelectProps' | 'type';

export interface NumberFieldOwnerState
  extends Omit<BaseTextFieldProps, ForTextOnly | keyof UseNumberFieldOptions>, UseNumberFieldOptions {
  /** Leaves out the two buttons. The keys still step. */
  hideSteppers?: boolean | undefined;
  /** Called when the user changes the text. For the number, use `onValueChange`. */
  onChange?: InputBaseProps['onChange'];
}

export interface NumberFieldProps
  extends
    NumberFieldOwnerState,
    StyleProps<NumberFieldClasses>,
    CreateSlotsAndSlotProps<NumberFieldSlots, NumberFieldSlotProps> {}
