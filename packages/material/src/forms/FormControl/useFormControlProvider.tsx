'use client';
import { FormControlContext, hasValue, useFormControlRoot } from '@lamella/base/formControl';
import { Fragment, isValidElement, useMemo, type ReactElement, type ReactNode } from 'react';
import { isMuiElement } from '../../utils/isMuiElement';
import type { FormControlOwnerState, FormControlState } from './FormControl.types';

interface FieldProps {
  children?: ReactNode;
  defaultValue?: unknown;
  input?: ReactNode;
  inputProps?: FieldProps;
  startAdornment?: ReactNode;
  value?: unknown;
}

const FIELDS = ['Input', 'Select'];

const startsFilled = (props: FieldProps | undefined): boolean =>
  props !== undefined && (hasValue(props?.value ?? props?.defaultValue) || startsFilled(props?.inputProps));

const startsAdorned = (props: FieldProps): boolean =>
  Boolean(props.startAdornment) || someField(props.input, startsAdorned);

/** A field reports its state once it has mounted. A server runs no effects, so there its props have to tell. */
function someField(node: ReactNode, test: (props: FieldProps) => boolean): boolean {
  if (Array.isArray(node)) return node.some((child) => someField(child, test));
  if (!isValidElement<FieldProps>(node)) return false;
  return node.type === Fragment ? someField(node.props.children, test) : isMuiElement(node, FIELDS) && test(node.props);
}

/** Puts `root` in a form control's context. The first state is read from the field among `children`. */
export function useFormControlProvider(
  props: FormControlOwnerState,
  children: ReactNode,
  root: ReactElement,
): ReactElement {
  const { color, fullWidth, hiddenLabel, size, variant } = props;
  const shared = useFormControlRoot({
    defaultAdornedStart: () => someField(children, startsAdorned),
    defaultFilled: () => someField(children, startsFilled),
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
