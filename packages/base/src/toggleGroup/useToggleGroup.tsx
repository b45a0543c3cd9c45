'use client';
import { useMemo, useRef, type CSSProperties, type FocusEvent, type MouseEvent, type ReactNode, type Ref } from 'react';
import { useControlled } from '../primitives/controlled';
import { useEventCallback } from '../primitives/effects';
import { useFormReset } from '../primitives/formReset';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { ToggleGroupContextValue } from './ToggleGroupContext';
import { pressedValues, toggled } from './toggleGroupState';

/** `Value` is one button's value or null in an exclusive group, and a list of them in any other. */
export interface UseToggleGroupOptions<Value> {
  /** The value at first, and after a reset of the form, while uncontrolled. */
  defaultValue?: Value | undefined;
  /** Disables every button, and keeps the value from being submitted. */
  disabled?: boolean | undefined;
  /** Allows one pressed button at most. */
  exclusive?: boolean | undefined;
  /** The name under which a form submits each pressed button's value. */
  name?: string | undefined;
  /** Called on a click, with the value that it asks for. */
  onChange?: ((event: MouseEvent<HTMLElement>, value: Value) => void) | undefined;
  /** Stops the form from submitting until a button is pressed. */
  required?: boolean | undefined;
  /** The value, if the parent controls it. */
  value?: Value | undefined;
}

export interface ToggleGroupRootProps {
  ref: Ref<never>;
  role: 'group';
}

export interface UseToggleGroupResult<Value> {
  /** The group's value. */
  value: Value;
  /** The value for `ToggleGroupContext.Provider`. */
  context: ToggleGroupContextValue;
  /** Props for the element around the buttons. Name it with `aria-label` or `aria-labelledby`. */
  getRootProps: PropGetter<ToggleGroupRootProps>;
  /** The unseen inputs that serve `name` and `required`. Render them inside the root. */
  inputs: ReactNode;
}

// A browser validates only an input that it can focus, so this one cannot be hidden outright.
const UNSEEN: CSSProperties = { position: 'absolute', width: 1, height: 1, opacity: 0, pointerEvents: 'none' };

/** Validation focuses the input, but it is a button that the user has to press. */
function focusFirstButton(event: FocusEvent<HTMLElement>): void {
  const group = event.currentTarget.closest('[role=group]') ?? event.currentTarget.parentElement;
  group?.querySelector<HTMLElement>('[aria-pressed]:not(:disabled, [aria-disabled=true])')?.focus();
}

function formInputs(value: unknown, name: string | undefined, required: boolean | undefined): ReactNode {
  const values = pressedValues(value);
  if (required && values.every((item) => item === '')) {
    return (
      <input
        required
        aria-hidden
        tabIndex={-1}
        value=""
        onChange={() => {}}
        onFocus={focusFirstButton}
        style={UNSEEN}
      />
    );
  }
  return name
    ? values.map((item, index) => <input key={index} type="hidden" name={name} value={String(item)} />)
    : null;
}

/** One choice or several among toggle buttons. Each button is a tab stop, and Enter or Space presses it. */
export function useToggleGroup<Value = unknown>(
  options: UseToggleGroupOptions<Value> = {},
): UseToggleGroupResult<Value> {
  const { disabled = false, exclusive = false, onChange } = options;
  const defaultValue = (options.defaultValue ?? (exclusive ? null : [])) as Value;
  const [value, setValue] = useControlled({
    controlled: options.value,
    default: defaultValue,
    name: 'ToggleButtonGroup',
  });
  const ref = useRef<never>(null);
  useFormReset(ref, () => setValue(defaultValue));

  const toggle = useEventCallback((event: MouseEvent<HTMLElement>, buttonValue: unknown) => {
    const next = toggled(value, buttonValue, exclusive) as Value;
    setValue(next);
    onChange?.(event, next);
  });
  const context = useMemo(() => ({ disabled, toggle, value }), [disabled, toggle, value]);

  const getRootProps = (external?: object) => mergeInto({ ref, role: 'group' }, external);
  return {
    value,
    context,
    getRootProps: getRootProps as PropGetter<ToggleGroupRootProps>,
    inputs: disabled ? null : formInputs(value, options.name, options.required),
  };
}
