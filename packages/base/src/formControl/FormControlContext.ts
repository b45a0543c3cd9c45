'use client';
import { createContext, useContext, type Context, type Dispatch, type SetStateAction } from 'react';

/** How a field reports to the form control around it. The functions keep their identity. */
export interface FormControlActions {
  /** The field lost focus. */
  onBlur: (event?: unknown) => void;
  /** The field shows no value. */
  onEmpty: () => void;
  /** The field shows a value. */
  onFilled: () => void;
  /** The field got focus. */
  onFocus: (event?: unknown) => void;
  /** An effect for each text field to run, which in development warns when two share the form control. */
  registerEffect: () => void | (() => void);
  /** Says whether something stands before the field's text, where a label would otherwise rest. */
  setAdornedStart: Dispatch<SetStateAction<boolean>>;
}

/** What a field, its label and its helper text share. */
export interface FormControlContextValue extends FormControlActions {
  /** Whether something stands before the field's text. */
  adornedStart: boolean;
  /** Whether the field is disabled. */
  disabled: boolean;
  /** Whether the value is marked as invalid. */
  error: boolean;
  /** Whether the field shows a value. */
  filled: boolean;
  /** Whether the field has focus. */
  focused: boolean;
  /** Whether the field needs a value. */
  required: boolean;
}

/** Provide the result of `useFormControlRoot`; or undefined, to hide a form control from what is inside. */
export const FormControlContext: Context<FormControlContextValue | undefined> = createContext<
  FormControlContextValue | undefined
>(undefined);

/** The state of the nearest form control, if there is one. */
export const useFormControlContext = (): FormControlContextValue | undefined => useContext(FormControlContext);
