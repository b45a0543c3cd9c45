'use client';
import { createContext, useContext, useMemo, type Context, type MouseEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { useEventCallback } from '../primitives/effects';
import { useWarning } from '../primitives/warn';
import { useCheckableItem, type CheckableItemResult } from './useCheckableItem';
import { useMenuGroup, type UseMenuGroupOptions, type UseMenuGroupResult } from './useMenuGroup';
import type { UseMenuItemOptions } from './useMenuItem';

export interface MenuRadioContextValue {
  value: unknown;
  choose(event: MouseEvent, value: unknown): void;
}

export const MenuRadioContext: Context<MenuRadioContextValue | null> =
  /* @__PURE__ */ createContext<MenuRadioContextValue | null>(null);

export interface UseMenuRadioGroupOptions<Value> extends UseMenuGroupOptions {
  /** The value of the checked item, or null for none, when the parent controls it. */
  value?: Value | null | undefined;
  /** The first value, when the group keeps its own state. */
  defaultValue?: Value | undefined;
  /** Called with the new value when another item is chosen. */
  onChange?: ((event: MouseEvent, value: Value) => void) | undefined;
}

export interface UseMenuRadioGroupResult extends UseMenuGroupResult {
  /** The value for a `MenuRadioContext.Provider` around the items. */
  context: MenuRadioContextValue;
}

/** A group of items of which one is checked. */
export function useMenuRadioGroup<Value>(options: UseMenuRadioGroupOptions<Value> = {}): UseMenuRadioGroupResult {
  const [value, setValue] = useControlled({
    controlled: options.value,
    default: options.defaultValue,
    name: 'MenuRadioGroup',
  });
  const choose = useEventCallback((event: MouseEvent, chosen: Value) => {
    if (Object.is(chosen, value)) return;
    setValue(() => chosen);
    options.onChange?.(event, chosen);
  });
  const context = useMemo(() => ({ value, choose }), [value, choose]);
  return { ...useMenuGroup(options), context };
}

export interface UseMenuRadioItemOptions extends UseMenuItemOptions {
  /** The group's value while this item is checked. */
  value: unknown;
}

export interface UseMenuRadioItemResult extends CheckableItemResult {}

/** One choice in a radio group. */
export function useMenuRadioItem(options: UseMenuRadioItemOptions): UseMenuRadioItemResult {
  const { value } = options;
  const group = useContext(MenuRadioContext);
  useWarning(
    'MenuRadioItem',
    process.env.NODE_ENV !== 'production' &&
      (group
        ? value === undefined && 'has no `value`, so it can never be checked. Give it one that is unique in its group.'
        : 'is in no radio group, so it can never be checked. Put it in a MenuRadioGroup or a MenuRadioContext.Provider.'),
  );
  const checked = group !== null && value !== undefined && Object.is(group.value, value);
  return useCheckableItem(options, 'menuitemradio', checked, (event) => group?.choose(event, value));
}
