'use client';
import { useMemo, useState } from 'react';
import { warnOnce } from '../primitives/warn';
import type { FormControlActions, FormControlContextValue } from './FormControlContext';

export interface UseFormControlRootOptions {
  /** Whether the field starts with something before its text. */
  defaultAdornedStart?: boolean | (() => boolean) | undefined;
  /** Whether the field starts with a value. Server markup needs it, and it saves a second render. */
  defaultFilled?: boolean | (() => boolean) | undefined;
  /** Disables the field. */
  disabled?: boolean | undefined;
  /** Marks the field as invalid. */
  error?: boolean | undefined;
  /** Overrides whether the field counts as focused. */
  focused?: boolean | undefined;
  /** Marks the field as required. */
  required?: boolean | undefined;
}

function countFields(): FormControlActions['registerEffect'] {
  let fields = 0;
  return () => {
    if (process.env.NODE_ENV !== 'production' && fields > 0) {
      warnOnce('FormControl', 'holds more than one input, so its label cannot follow them. Give each its own.');
    }
    fields += 1;
    return () => {
      fields -= 1;
    };
  };
}

/** The state that a field shares with its label and helper text. Give the result to `FormControlContext.Provider`. */
export function useFormControlRoot(options: UseFormControlRootOptions = {}): FormControlContextValue {
  const { disabled = false, error = false, required = false } = options;
  const [adornedStart, setAdornedStart] = useState(options.defaultAdornedStart ?? false);
  const [filled, setFilled] = useState(options.defaultFilled ?? false);
  const [hasFocus, setHasFocus] = useState(false);
  // Browsers send no blur event from an element that is disabled while it has focus.
  if (disabled && hasFocus) setHasFocus(false);
  const focused = !disabled && (options.focused ?? hasFocus);

  const [actions] = useState((): FormControlActions => ({
    onBlur: () => setHasFocus(false),
    onEmpty: () => setFilled(false),
    onFilled: () => setFilled(true),
    onFocus: () => setHasFocus(true),
    registerEffect: countFields(),
    setAdornedStart,
  }));
  return useMemo(
    () => ({ ...actions, adornedStart, disabled, error, filled, focused, required }),
    [actions, adornedStart, disabled, error, filled, focused, required],
  );
}
