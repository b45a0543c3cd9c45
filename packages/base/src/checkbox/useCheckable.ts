'use client';
import { useRef, type ChangeEvent } from 'react';
import { useFormControlContext } from '../formControl';
import { useControlled } from '../primitives/controlled';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { onFormReset } from '../primitives/formReset';
import { joinCleanups } from '../primitives/listen';
import { mergeInto } from '../primitives/mergeProps/mergeProps';
import type { CheckableInputProps, CheckableOptions, CheckableResult } from './checkable.types';
import { reportToSiblings, watchChecked } from './watchChecked';

export interface CheckableKind {
  /** The component's name, for warnings. */
  name: string;
  type: 'checkbox' | 'radio';
  role?: 'switch';
  indeterminate?: boolean | undefined;
  /** For a controlled input whose owner follows the DOM: a script has changed it. It must keep its identity. */
  onScriptChange?: ((checked: boolean) => void) | undefined;
}

/** The state of a native checkbox or radio. The browser supplies the keyboard, and the part in a form. */
export function useCheckable(options: CheckableOptions, kind: CheckableKind): CheckableResult {
  const { autoFocus, defaultChecked, id, name, onChange, readOnly, required, tabIndex, value } = options;
  const { indeterminate = false, onScriptChange, role, type } = kind;
  const controlled = options.checked === undefined ? undefined : Boolean(options.checked);
  const formControl = useFormControlContext();
  const disabled = Boolean(options.disabled ?? formControl?.disabled);
  const [state, setChecked] = useControlled({
    controlled,
    default: Boolean(defaultChecked),
    name: kind.name,
    state: 'checked',
  });
  const checked = controlled ?? Boolean(state);
  const ref = useRef<HTMLInputElement>(null);
  // React writes the default of a controlled input only once, and a reset of the form would go back to that.
  const afterReset = onScriptChange ? defaultChecked : controlled;

  useLayoutEffectOnClient(() => {
    const input = ref.current;
    if (!input) return undefined;
    if (input.indeterminate !== indeterminate) input.indeterminate = indeterminate;
    if (afterReset !== undefined && input.defaultChecked !== afterReset) input.defaultChecked = afterReset;

    const follow = controlled === undefined ? setChecked : onScriptChange;
    if (!follow) return undefined;
    // A form library's ref, or a click before hydration, may have changed it already.
    if (input.checked !== controlled) follow(input.checked);
    return joinCleanups(
      watchChecked(input, follow),
      controlled === undefined && onFormReset(input, () => follow(input.defaultChecked)),
    );
  }, [afterReset, controlled, indeterminate, onScriptChange, setChecked]);

  function handleChange(event: ChangeEvent<HTMLInputElement>): void {
    const input = event.target;
    // A click clears this flag, whatever the parent decides.
    if (indeterminate) input.indeterminate = true;
    if (!readOnly && !event.nativeEvent.defaultPrevented) {
      const next = input.checked;
      setChecked(next);
      if (controlled === undefined) reportToSiblings(input);
      onChange?.(event, next);
    } else if (controlled === undefined) {
      event.preventDefault();
      // The browser undoes the click by itself, but React would miss that and drop the next change.
      queueMicrotask(() => (input.checked = checked));
    }
  }

  function getInputProps(external?: object): CheckableInputProps {
    const own: CheckableInputProps = { ref, type, disabled, onChange: handleChange };
    if (controlled === undefined) own.defaultChecked = defaultChecked;
    else own.checked = controlled;
    if (autoFocus) own.autoFocus = true;
    if (id) own.id = id;
    if (name) own.name = name;
    if (readOnly) own.readOnly = true;
    if (readOnly && type === 'checkbox') own['aria-readonly'] = true;
    if (required) own.required = true;
    if (role) own.role = role;
    if (indeterminate) own['aria-checked'] = 'mixed';
    if (tabIndex !== undefined) own.tabIndex = tabIndex;
    if (value !== undefined) own.value = (value ?? '') as string;
    if (formControl) Object.assign(own, { onFocus: formControl.onFocus, onBlur: formControl.onBlur });
    return mergeInto(own, external);
  }

  return { checked, disabled, getInputProps: getInputProps as CheckableResult['getInputProps'] };
}
