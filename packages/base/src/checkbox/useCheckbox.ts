'use client';
import type { CheckableOptions, CheckableResult } from './checkable.types';
import { useCheckable } from './useCheckable';

export interface UseCheckboxOptions extends CheckableOptions {
  /** Announces it as partly checked. A form still submits it by `checked`. */
  indeterminate?: boolean | undefined;
}

/** A checkbox whose state you can draw from, also after a reset of its form or an assignment by a script. */
export function useCheckbox(options: UseCheckboxOptions = {}): CheckableResult {
  return useCheckable(options, { name: 'Checkbox', type: 'checkbox', indeterminate: Boolean(options.indeterminate) });
}
