'use client';
import type { MouseEvent } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { useMenuItem, type MenuItemRootProps, type UseMenuItemOptions } from './useMenuItem';

export interface CheckableItemResult {
  /** Whether the item is checked. */
  checked: boolean;
  /** Props for the item. */
  getItemProps: PropGetter<MenuItemRootProps & { 'aria-checked': boolean }>;
}

/** What checkbox and radio items share. They leave the menu open, so that the user sees the change. */
export function useCheckableItem(
  options: UseMenuItemOptions,
  role: 'menuitemcheckbox' | 'menuitemradio',
  checked: boolean,
  onClick: (event: MouseEvent) => void,
): CheckableItemResult {
  const item = useMenuItem({ ...options, closeOnClick: options.closeOnClick ?? false });
  const getItemProps = (external?: object): object =>
    item.getItemProps(mergeInto({ role, 'aria-checked': checked, onClick }, external));
  return { checked, getItemProps: getItemProps as CheckableItemResult['getItemProps'] };
}
