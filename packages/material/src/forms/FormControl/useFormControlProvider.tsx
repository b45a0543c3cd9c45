'use client';
import { FormControlContext, hasValue, useFormControlRoot } from '@lamella/base/formControl';
import { unwrapLazy } from '@lamella/base/serverElements';
import { Fragment, isValidElement, useMemo, type ReactElement, type ReactNode } from 'react';
import { isMuiElement } from '../../utils/isMuiElement';
import type { FormControlOwnerState, FormControlState } from './FormControl.types';

export interface FieldProps {
  children?: ReactNode;
  defaultValue?: unknown;
  input?: ReactNode;
  inputProps?: FieldProps;
  slotProps?: { input?: FieldProps };
  startAdornment?: ReactNode;
  value?: unknown;
}

const FIELDS = ['Input', 'Select'];

/** The props of the input or select among a FormControl's children. */
export function fieldAmong(given: ReactNode): FieldProps | undefined {
  const node = unwrapLazy(given);
  if (Array.isArray(node)) return node.map(fieldAmong).find(Boolean);
  if (!isValidElement<FieldProps>(node)) return undefined;
  if (node.type === Fragment) return fieldAmong(node.props.children);
  return isMuiElement(node, FIELDS) ? node.props : undefined;
}

const htmlInputOf = (field: FieldProps): FieldProps | undefined => field.slotProps?.input ?? field.inputProps;

const startsFilled = (field: FieldProps | undefined): boolean =>
  field ? hasValue(field.value ?? field.defaultValue) || startsFilled(htmlInputOf(field)) : false;

const startsAdorned = (field: FieldProps | undefined): boolean =>
  field ? Boolean(field.startAdornment) || startsAdorned(fieldAmong(field.input)) : false;

/**
 * Puts `root` in a form control's context. A field reports its state once it has mounted, but a server runs no effects,
 * so the first state is read from the field's props.
 */
export function useFormControlProvider(
  props: FormControlOwnerState,
  root: ReactElement,
  getField: () => FieldProps | undefined,
): ReactElement {
  const { color, fullWidth, hiddenLabel, size, variant } = props;
  const shared = useFormControlRoot({
    defaultAdornedStart: () => startsAdorned(getField()),
    defaultFilled: () => startsFilled(getField()),
    disabled: props.disabled,
    error: props.error,
    focused: props.focused,
    required: props.required,
  });
  const value = useMemo(
    (): FormControlState => ({ ...shared, color, fullWidth, hiddenLabel, size, variant }),
    [shared, color, fullWidth, hiddenLabel, size, variant],
  );
  return <FormControlContext.Provider value={value}>{root}</FormControlContext.Provider>;
}

/** Hides the form control from `content`, so that a field in there does not report to it. */
export const outsideFormControl = (content: ReactNode): ReactElement => (
  <FormControlContext.Provider value={undefined}>{content}</FormControlContext.Provider>
);
