'use client';
import { useContext, useMemo } from 'react';
import type { CheckableOptions, CheckableResult } from '../checkbox/checkable.types';
import { useCheckable } from '../checkbox/useCheckable';
import { RadioGroupContext, type RadioGroupContextValue } from './RadioGroupContext';
import { isChosen, withRadio } from './radioGroupState';

function inGroup(options: CheckableOptions, group: RadioGroupContextValue): CheckableOptions {
  const { onChange } = options;
  return {
    ...options,
    checked: options.checked ?? isChosen(group.value, options.value),
    defaultChecked: isChosen(group.defaultValue, options.value),
    disabled: options.disabled ?? group.disabled,
    name: options.name ?? group.name,
    required: options.required || group.required,
    onChange(event, checked) {
      onChange?.(event, checked);
      group.onChange(event);
    },
  };
}

/** A radio, by itself or at any depth inside a `RadioGroupContext`. */
export function useRadio(options: CheckableOptions = {}): CheckableResult {
  const group = useContext(RadioGroupContext);
  const { value } = options;
  const setValue = options.checked === undefined ? group?.setValue : undefined;
  const onScriptChange = useMemo(
    () => setValue && ((checked: boolean) => setValue((current) => withRadio(current, value, checked))),
    [setValue, value],
  );
  return useCheckable(group ? inGroup(options, group) : options, { name: 'Radio', type: 'radio', onScriptChange });
}
