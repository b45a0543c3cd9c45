'use client';
import type { KeyboardEvent, MouseEvent } from 'react';
import { useButton, type ButtonRootProps, type UseButtonOptions } from '../button';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { MenuPopup } from './MenuContext';
import { changeForButtonClick, changeForButtonKey } from './menuState';
import { useMenuTrigger, type MenuTriggerProps, type UseMenuTriggerOptions } from './useMenuTrigger';

export interface UseMenuButtonOptions
  extends UseMenuTriggerOptions, Pick<UseButtonOptions, 'disabled' | 'elementType'> {}

export interface UseMenuButtonResult {
  /** Whether to show the menu. */
  open: boolean;
  /** The `popup` option for the menu's `useMenu`. */
  popup: MenuPopup;
  /** Props for the button. */
  getButtonProps: PropGetter<ButtonRootProps & MenuTriggerProps>;
}

/** A button that opens a menu. Choosing an item, Escape, Tab or a press outside closes it. */
export function useMenuButton(options: UseMenuButtonOptions = {}): UseMenuButtonResult {
  const { disabled, elementType } = options;
  const { open, change, popup, getTriggerProps } = useMenuTrigger('useMenuButton', options);
  const { getRootProps } = useButton({ disabled, elementType });

  const onClick = (event: MouseEvent): void => change(changeForButtonClick(open), event);

  function onKeyDown(event: KeyboardEvent): void {
    const next = !disabled && event.target === event.currentTarget && changeForButtonKey(event.key);
    if (!next) return;
    event.preventDefault();
    change(next, event);
  }

  const getButtonProps = (external?: object): object =>
    getRootProps(getTriggerProps(mergeInto({ onClick, onKeyDown }, external) as object));
  return { open, popup, getButtonProps: getButtonProps as UseMenuButtonResult['getButtonProps'] };
}
