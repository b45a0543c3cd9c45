import type { ElementType, ReactElement, ReactNode, Ref, SelectHTMLAttributes } from 'react';
import type { StyleProps } from '../../engine/props.types';
import type { InputProps } from '../Input/Input';
import type { NativeSelectClasses } from './NativeSelect.recipe';

export interface NativeSelectInputProps
  extends SelectHTMLAttributes<HTMLSelectElement>, StyleProps<NativeSelectClasses> {
  /** Marks the field as invalid. */
  error?: boolean | undefined;
  /** The arrow. It is positioned through the `className` that it is given. */
  IconComponent?: ElementType | undefined;
  /** A ref to the `select`. */
  inputRef?: Ref<HTMLSelectElement> | undefined;
  /** The kind of field. The default is the FormControl's. */
  variant?: 'standard' | 'outlined' | 'filled' | undefined;
}

export interface NativeSelectProps
  extends
    Omit<InputProps, 'classes' | 'inputProps' | 'onChange' | 'value'>,
    Pick<NativeSelectInputProps, 'IconComponent' | 'onChange' | 'variant'>,
    StyleProps<NativeSelectClasses> {
  /** The `option` and `optgroup` elements. */
  children?: ReactNode;
  /** The field around the `select`. The default is `<Input />`. */
  input?: ReactElement | undefined;
  /** Attributes for the `select`. */
  inputProps?: Partial<NativeSelectInputProps> | undefined;
  /** The chosen option's value, when the parent controls it. */
  value?: unknown;
}

/** What the styles of both kinds of select depend on. */
export interface SelectStyleState extends Pick<NativeSelectInputProps, 'disabled' | 'error' | 'multiple' | 'variant'> {
  adornedEnd?: boolean | undefined;
  open?: boolean | undefined;
}
