'use client';
import { useFocusScope, type UseFocusScopeOptions } from '@lamella/base/focusScope';
import type { JSX, ReactElement } from 'react';
import { withChildProps } from '../onlyChild';
import { Guards } from './Guards';
import { getInitialFocus } from './initialFocus';

export interface TrapFocusProps extends Omit<UseFocusScopeOptions, 'fallbackRef' | 'getInitialFocus' | 'modal'> {
  /** One element, which must pass `ref` and `onFocus` on to the DOM. */
  children: ReactElement;
}

/** Keeps the focus inside its child while open, and gives it back afterwards. */
export function FocusTrap({ children, ...options }: TrapFocusProps): JSX.Element {
  const { getScopeProps, ...scope } = useFocusScope({ ...options, getInitialFocus });
  return (
    <Guards owner="FocusTrap" open={options.open} {...scope}>
      {withChildProps(children, getScopeProps())}
    </Guards>
  );
}
