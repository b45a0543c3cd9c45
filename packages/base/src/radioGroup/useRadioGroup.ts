'use client';
import { useId, useMemo, useRef, type ChangeEvent, type Ref } from 'react';
import { useControlled } from '../primitives/controlled';
import { useEventCallback } from '../primitives/effects';
import { useFormReset } from '../primitives/formReset';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { RadioGroupContextValue } from './RadioGroupContext';

export interface UseRadioGroupOptions {
  /** The value at first, and after a reset of the form, while uncontrolled. */
  defaultValue?: unknown;
  /** Disables every radio. */
  disabled?: boolean | undefined;
  /** The name under which a form submits the value. The default is a unique one. */
  name?: string | undefined;
  /** Called when the user checks a radio, with its value as text. */
  onChange?: ((event: ChangeEvent<HTMLInputElement>, value: string) => void) | undefined;
  /** Stops the form from submitting until a radio is checked. */
  required?: boolean | undefined;
  /** The value of the checked radio, or null for none, if the parent controls it. */
  value?: unknown;
}

export interface RadioGroupRootProps {
  ref: Ref<never>;
  role: 'radiogroup';
  'aria-required'?: true;
}

export interface UseRadioGroupResult {
  /** The value of the checked radio. */
  value: unknown;
  /** The value for `RadioGroupContext.Provider`. */
  context: RadioGroupContextValue;
  /** Props for the element around the radios. Name it with `aria-label` or `aria-labelledby`. */
  getRootProps: PropGetter<RadioGroupRootProps>;
}

/** One choice among radios. They share a name, so the browser gives them one tab stop and the arrow keys. */
export function useRadioGroup(options: UseRadioGroupOptions = {}): UseRadioGroupResult {
  const { defaultValue, disabled, onChange: notify, required, value: controlled } = options;
  const [value, setOwn] = useControlled({ controlled, default: defaultValue, name: 'RadioGroup' });
  const uniqueName = useId();
  const name = options.name || uniqueName;
  const ref = useRef<never>(null);
  useFormReset(ref, () => setOwn(defaultValue));

  const onChange = useEventCallback((event: ChangeEvent<HTMLInputElement>) => {
    setOwn(event.target.value);
    notify?.(event, event.target.value);
  });
  const setValue = controlled === undefined ? setOwn : undefined;
  const context = useMemo(
    () => ({ defaultValue, disabled, name, onChange, required, setValue, value }),
    [defaultValue, disabled, name, onChange, required, setValue, value],
  );

  const getRootProps = (external?: object): RadioGroupRootProps =>
    mergeInto<RadioGroupRootProps, object>(
      { ref, role: 'radiogroup', ...(required && { 'aria-required': true }) },
      external,
    );
  return { value, context, getRootProps: getRootProps as UseRadioGroupResult['getRootProps'] };
}
