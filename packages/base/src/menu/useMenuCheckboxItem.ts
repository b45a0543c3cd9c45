'use client';
import type { MouseEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { useCheckableItem, type CheckableItemResult } from './useCheckableItem';
import type { UseMenuItemOptions } from './useMenuItem';

export interface UseMenuCheckboxItemOptions extends UseMenuItemOptions {
  /** Whether the item is checked, when the parent controls it. */
  checked?: boolean | undefined;
  /** Whether the item is checked at first, when it keeps its own state. */
  defaultChecked?: boolean | undefined;
  /** Called with the new state when the item is chosen. */
  onChange?: ((event: MouseEvent, checked: boolean) => void) | undefined;
}

export interface UseMenuCheckboxItemResult extends CheckableItemResult {}

/** An item that turns a setting on and off. */
export function useMenuCheckboxItem(options: UseMenuCheckboxItemOptions = {}): UseMenuCheckboxItemResult {
  const [checked, setChecked] = useControlled({
    controlled: options.checked,
    default: options.defaultChecked ?? false,
    name: 'MenuCheckboxItem',
    state: 'checked',
  });
  return useCheckableItem(options, 'menuitemcheckbox', Boolean(checked), (event) => {
    setChecked(!checked);
    options.onChange?.(event, !checked);
  });
}
