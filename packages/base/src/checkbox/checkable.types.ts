import type { ChangeEvent, InputHTMLAttributes, Ref } from 'react';
import type { PropGetter } from '../primitives/mergeProps/mergeProps';

/** The options that a checkbox, a switch and a radio share. */
export interface CheckableOptions {
  /** Focuses the input when it mounts. */
  autoFocus?: boolean | undefined;
  /** Whether it is checked, if the parent controls that. */
  checked?: boolean | undefined;
  /** Whether it starts checked, and is after a reset of its form, while uncontrolled. */
  defaultChecked?: boolean | undefined;
  /** Stops it from changing and from being submitted. The default is that of the form control around it. */
  disabled?: boolean | undefined;
  /** The input's id. */
  id?: string | undefined;
  /** The name under which a form submits it. */
  name?: string | undefined;
  /** Called when the user changes it. */
  onChange?: ((event: ChangeEvent<HTMLInputElement>, checked: boolean) => void) | undefined;
  /** Stops the user from changing it. It still takes focus and is submitted. */
  readOnly?: boolean | undefined;
  /** Stops its form from submitting until it is checked. */
  required?: boolean | undefined;
  /** The input's place in the tab order. */
  tabIndex?: number | undefined;
  /** What a form submits while it is checked. The browser's default is `on`. */
  value?: unknown;
}

export interface CheckableInputProps extends InputHTMLAttributes<HTMLInputElement> {
  ref: Ref<HTMLInputElement>;
}

export interface CheckableResult {
  /** Whether to draw it as checked. */
  checked: boolean;
  /** Whether it is disabled, by itself or by what is around it. */
  disabled: boolean;
  /** Props for a native `<input>`, which may be transparent and lie over what you draw. */
  getInputProps: PropGetter<CheckableInputProps>;
}
