/* eslint-disable @typescript-eslint/no-explicit-any -- apps read and pass these values without narrowing them */
import type { ChangeEvent } from 'react';
import type { FormGroupProps } from '../FormGroup/FormGroup';

export interface RadioGroupProps extends Omit<FormGroupProps, 'onChange'> {
  /** The value at first, and after a reset of the form, while uncontrolled. */
  defaultValue?: any;
  /** The name under which a form submits the value. The default is a unique one. */
  name?: string | undefined;
  /** Called when the user checks a radio, with its value as text. */
  onChange?: ((event: ChangeEvent<HTMLInputElement>, value: string) => void) | undefined;
  /** Stops the form from submitting until a radio is checked. */
  required?: boolean | undefined;
  /** The value of the checked radio, or null for none, if the parent controls it. */
  value?: any;
}

export interface RadioGroupState {
  /** The name of every radio. */
  name: string | undefined;
  /** Reports that the user checked a radio. */
  onChange: (event: ChangeEvent<HTMLInputElement>, value: string) => void;
  /** The value of the checked radio. */
  value: any;
}
