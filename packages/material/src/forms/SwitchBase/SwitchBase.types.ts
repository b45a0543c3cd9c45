import type { CheckableOptions } from '@lamella/base/checkbox';
import type { ElementType, InputHTMLAttributes, ReactNode, Ref } from 'react';
import type { ButtonBaseOwnerState, ButtonBaseProps } from '../../buttons/ButtonBase/ButtonBase.types';

type ReplacedProps = keyof CheckableOptions | 'children' | 'classes' | 'color' | 'type';

/** The props that Checkbox, Radio and Switch share. */
export interface SwitchBaseProps extends Omit<ButtonBaseProps, ReplacedProps>, CheckableOptions {
  /** What shows while it is checked. */
  checkedIcon?: ReactNode;
  /** Turns off the pulsing ripple that shows keyboard focus. */
  disableFocusRipple?: boolean | undefined;
  /** Pulls the control out over its padding on one side, so that it lines up with the content there. */
  edge?: 'start' | 'end' | false | undefined;
  /** What shows while it is not checked. */
  icon?: ReactNode;
  /** @deprecated Use `slotProps.input`. */
  inputProps?: InputHTMLAttributes<HTMLInputElement> | undefined;
  /** @deprecated Use `slotProps.input.ref`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps pass refs of looser types
  inputRef?: Ref<any> | undefined;
}

export interface SwitchBaseSlots {
  /** The outer element. */
  root: ElementType;
  /** The transparent native input. */
  input: ElementType;
}

export interface SwitchBaseState
  extends
    Omit<ButtonBaseOwnerState, keyof CheckableOptions>,
    CheckableOptions,
    Pick<SwitchBaseProps, 'checkedIcon' | 'disableFocusRipple' | 'edge' | 'icon'> {
  classes?: Record<string, string | undefined> | undefined;
  color: string;
  disableHover?: boolean | undefined;
  size: string;
}
