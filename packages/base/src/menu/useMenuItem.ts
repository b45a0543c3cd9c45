'use client';
import { useContext, useMemo, useState, type AriaRole, type HTMLAttributes, type Ref } from 'react';
import { activateOnKeyDown, activateOnKeyUp, blockClick } from '../button/keyboardActivation';
import { useAutoFocus } from '../primitives/autoFocus';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { MenuContext, type MenuListState } from './MenuContext';
import type { MenuItemData } from './menuItems';

export interface UseMenuItemOptions {
  /** Focuses the item on mounting, and whenever this turns true. */
  autoFocus?: boolean | undefined;
  /** Whether choosing the item closes the menu. The default is the menu's rule. */
  closeOnClick?: boolean | undefined;
  /** Stops the item from acting. */
  disabled?: boolean | undefined;
  /** The text that typeahead matches. The default is the item's own. */
  label?: string | undefined;
  /** Makes this the item at which the menu starts. */
  selected?: boolean | undefined;
  /** The item's place in the tab order. By default only the item at which the menu starts has one. */
  tabIndex?: number | undefined;
}

export type MenuItemRootProps = Pick<
  HTMLAttributes<Element>,
  'aria-disabled' | 'onClick' | 'onKeyDown' | 'onKeyUp' | 'role' | 'tabIndex'
> & { ref: Ref<never> };

export interface UseMenuItemResult {
  /** Props for the item. Give it an `onClick`, which Enter and Space also call. */
  getItemProps: PropGetter<MenuItemRootProps>;
}

interface Item extends MenuItemData {
  current: HTMLElement | null;
  ref: (element: HTMLElement | null) => void;
}

/** The element comes through a function, since a custom root may replace it without a render of the item. */
function createItem(list: MenuListState | undefined, setTabStop: Item['setTabStop']): Item {
  const item: Item = {
    current: null,
    setTabStop,
    ref(element) {
      list?.registered.delete(item.current!);
      item.current = element;
      if (element) list?.registered.set(element, item);
    },
  };
  return item;
}

/** An item of the nearest menu. It holds no highlight of its own: style `:focus`. */
export function useMenuItem(options: UseMenuItemOptions = {}): UseMenuItemResult {
  const { closeOnClick, disabled, label, selected } = options;
  const { list } = useContext(MenuContext);
  const [isTabStop, setTabStop] = useState(false);
  const item = useMemo(() => createItem(list, setTabStop), [list]);
  useLayoutEffectOnClient(() => {
    Object.assign(item, { closeOnClick, label, selected });
    const report = (): void => list?.onItemChange?.();
    report();
    return report;
  }, [closeOnClick, disabled, item, label, list, selected]);
  useAutoFocus(item, options.autoFocus);

  function getItemProps(external?: { role?: AriaRole | undefined }): MenuItemRootProps {
    const tabIndex = disabled ? -1 : (options.tabIndex ?? (isTabStop ? 0 : -1));
    const own: MenuItemRootProps = { ref: item.ref, tabIndex };
    if (!disabled) {
      own.onKeyDown = activateOnKeyDown;
      own.onKeyUp = activateOnKeyUp;
    }
    const props: MenuItemRootProps = mergeInto(own, external);
    if (props.role === undefined) props.role = 'menuitem';
    return disabled ? Object.assign(props, { 'aria-disabled': true, onClick: blockClick }) : props;
  }

  return { getItemProps: getItemProps as UseMenuItemResult['getItemProps'] };
}
