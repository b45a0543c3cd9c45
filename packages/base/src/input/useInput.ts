'use client';
import { useEffect, useMemo, useState, type InputHTMLAttributes, type MouseEvent, type RefCallback } from 'react';
import { hasValue, useFormControlContext, type FormControlContextValue } from '../formControl';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { FillTracker } from './FillTracker';

export interface UseInputOptions {
  /** Whether something stands before the text, where the form control's label would otherwise rest. */
  adornedStart?: boolean | undefined;
  /** Disables the input. The default is the form control's. */
  disabled?: boolean | undefined;
  /** Marks the input as invalid. The default is the form control's. */
  error?: boolean | undefined;
  /** Marks the input as required. The default is the form control's. */
  required?: boolean | undefined;
  /** The value, when controlled. Otherwise the element keeps it, and typing renders nothing. */
  value?: unknown;
}

export interface InputElementProps extends Pick<
  InputHTMLAttributes<HTMLInputElement | HTMLTextAreaElement>,
  'aria-invalid' | 'disabled' | 'onAnimationStart' | 'onBlur' | 'onChange' | 'onFocus' | 'required' | 'value'
> {
  ref: RefCallback<HTMLInputElement | HTMLTextAreaElement>;
}

export interface UseInputResult extends Pick<UseInputOptions, 'disabled' | 'error' | 'required'> {
  /** Whether the input, or the form control around it, has focus. */
  focused: boolean;
  /** The form control around the input, if any. */
  formControl: FormControlContextValue | undefined;
  /** Props for the `input` or `textarea`. */
  getInputProps: PropGetter<InputElementProps>;
  /** Props for a box around the input, so that a click on its padding focuses the input. */
  getRootProps: PropGetter<{ onClick: (event: MouseEvent) => void }>;
}

/** A text input that takes its state from the form control around it, and reports its focus and whether it is filled. */
export function useInput(options: UseInputOptions = {}): UseInputResult {
  const formControl = useFormControlContext();
  const { adornedStart = false, value } = options;
  const { disabled = formControl?.disabled, error = formControl?.error, required = formControl?.required } = options;
  const { onEmpty, onFilled, registerEffect, setAdornedStart } = formControl ?? {};

  const [hasFocus, setHasFocus] = useState(false);
  // Browsers send no blur event from an element that is disabled while it has focus.
  if (disabled && hasFocus) setHasFocus(false);

  const controlled = value !== undefined && value !== null;
  const filled = hasValue(value);
  const tracker = useMemo(() => new FillTracker(controlled, onFilled, onEmpty), [controlled, onFilled, onEmpty]);
  useLayoutEffectOnClient(() => {
    setAdornedStart?.(adornedStart);
    if (controlled) tracker.setControlledFill(filled);
  }, [adornedStart, controlled, filled, setAdornedStart, tracker]);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
  if (process.env.NODE_ENV !== 'production') useEffect(() => registerEffect?.(), [registerEffect]);

  function onFocus(event: unknown): void {
    if (formControl) formControl.onFocus(event);
    else setHasFocus(true);
  }

  function onBlur(event: unknown): void {
    if (formControl) formControl.onBlur(event);
    else setHasFocus(false);
    tracker.check();
  }

  function onClick(event: MouseEvent): void {
    if (event.target === event.currentTarget) tracker.handle?.focus?.();
  }

  function getInputProps(external?: object): object {
    const { ref, onChange, onAnimationStart } = tracker;
    const own = { 'aria-invalid': error, disabled, required, value, ref, onChange, onAnimationStart, onFocus, onBlur };
    return mergeInto(own, external);
  }

  return {
    disabled,
    error,
    focused: formControl ? formControl.focused && !disabled : hasFocus,
    formControl,
    required,
    getInputProps: getInputProps as UseInputResult['getInputProps'],
    getRootProps: (external) => mergeInto({ onClick }, external),
  };
}
