'use client';
import { createContext, type ChangeEvent, type Context } from 'react';

/** What a group shares with its radios. */
export interface RadioGroupContextValue {
  /** The name of every radio. */
  name: string;
  /** The value of the checked radio. */
  value: unknown;
  /** Reports that the user checked a radio. */
  onChange: (event: ChangeEvent<HTMLInputElement>) => void;
  /** The value after a reset of the form, while uncontrolled. */
  defaultValue?: unknown;
  /** Whether the group disables its radios. */
  disabled?: boolean | undefined;
  /** Whether a form needs one to be checked. */
  required?: boolean | undefined;
  /** Changes the value without calling `onChange`. Only an uncontrolled group has it. */
  setValue?: ((update: (current: unknown) => unknown) => void) | undefined;
}

/** Provide the `context` of `useRadioGroup`. */
export const RadioGroupContext: Context<RadioGroupContextValue | undefined> = createContext<
  RadioGroupContextValue | undefined
>(undefined);
