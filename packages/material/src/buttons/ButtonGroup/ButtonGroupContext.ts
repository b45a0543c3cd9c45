'use client';
import { createContext } from 'react';
import type { ButtonProps } from '../Button/Button.types';

export type ButtonGroupContextType = Pick<
  ButtonProps,
  | 'className'
  | 'color'
  | 'disabled'
  | 'disableElevation'
  | 'disableFocusRipple'
  | 'disableRipple'
  | 'fullWidth'
  | 'size'
  | 'variant'
>;

/** The props that a group gives its buttons. */
export const ButtonGroupContext = createContext<ButtonGroupContextType>({});

/** The class for a button's position in its group. */
export const ButtonGroupButtonContext = createContext<string | undefined>(undefined);
