'use client';
import {
  useContext,
  useEffect,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type Ref,
  type RefObject,
} from 'react';
import { useSharedValue } from '../primitives/collection';
import { contains, isComposing, isRtl, isTextField } from '../primitives/dom';
import { listen } from '../primitives/listen';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { useWarning } from '../primitives/warn';
import { MenuContext, type MenuPopup } from './MenuContext';
import { pathInList } from './menuItems';
import { changeForSubmenuClick, changeForSubmenuKey, closeFor, type MenuChange } from './menuState';
import { useMenuItem, type MenuItemRootProps, type UseMenuItemOptions } from './useMenuItem';
import { useMenuTrigger, type MenuTriggerProps, type UseMenuTriggerOptions } from './useMenuTrigger';
import { useSubmenuHover } from './useSubmenuHover';

export interface UseSubmenuOptions extends UseMenuTriggerOptions, Omit<UseMenuItemOptions, 'closeOnClick'> {
  /** How many milliseconds the mouse rests on the item before the submenu opens. The default is 100. */
  openDelay?: number | undefined;
  /** Whether it runs from right to left where no `dir` attribute says. The default is its CSS direction. */
  rtl?: boolean | undefined;
}

export interface UseSubmenuResult {
  /** Whether to show the submenu. */
  open: boolean;
  /** The `popup` option for the submenu's `useMenu`. Render that list beside the item or in a portal, not inside it. */
  popup: MenuPopup;
  /** Props for the item that opens it. */
  getItemProps: PropGetter<MenuItemRootProps & MenuTriggerProps>;
  /** Whether the submenu belongs on the left of its item. */
  isRtl: () => boolean;
  /** The item's element, to place the submenu against. */
  itemRef: Readonly<RefObject<HTMLElement | null>>;
  /** The ref for an element around the list, such as one that scrolls it, so that it counts as the submenu. */
  surfaceRef: Ref<never>;
}

/** An item of the nearest menu that opens another, by arrow key, click, tap or hover. */
export function useSubmenu(options: UseSubmenuOptions = {}): UseSubmenuResult {
  const { disabled = false, openDelay = 100 } = options;
  const { list: parent } = useContext(MenuContext);
  useWarning(
    'Submenu',
    process.env.NODE_ENV !== 'production' &&
      !parent &&
      'is in no menu. Put it in a Menu, a MenuList or the context of `useMenu`.',
  );
  const allowed = useSharedValue(parent?.showing, Boolean) !== false && !disabled;
  const { open, change, popup, triggerRef, listRef, surfaceRef, getTriggerProps } = useMenuTrigger(
    'Submenu',
    options,
    allowed,
  );
  const item = useMenuItem({ ...options, closeOnClick: false });
  const getSurface = (): HTMLElement | null => surfaceRef.current ?? listRef.current;
  const hover = useSubmenuHover({ change, delay: openDelay, disabled: !allowed, getSurface, open, parent, triggerRef });
  const pointerType = useRef<string>(undefined);

  useEffect(() => {
    const list = parent?.element.current;
    if (!allowed) change(closeFor('parentClose'));
    if (!open || !list) return undefined;
    return listen(list, 'focusin', (event) => {
      const target = event.target as Node;
      if (pathInList(list, target) && !contains(triggerRef.current, target)) change(closeFor('focusOut'), event);
    });
  }, [allowed, change, open, parent, triggerRef]);

  function opensLeft(): boolean {
    const element = triggerRef.current;
    return element ? isRtl(element, options.rtl) : Boolean(options.rtl);
  }

  function arrowChange(event: KeyboardEvent): MenuChange | undefined {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
    if (isComposing(event) || isTextField(event.target)) return undefined;
    return changeForSubmenuKey(event.key, opensLeft());
  }

  function onItemKeyDown(event: KeyboardEvent): void {
    const next = allowed && arrowChange(event);
    // With nothing to close here, the way back belongs to the menu around.
    if (!next || (!next.open && !open)) return;
    event.preventDefault();
    change(next, event);
  }

  function onListKeyDown(event: KeyboardEvent): void {
    const next = pathInList(event.currentTarget, event.target) && arrowChange(event);
    if (!next || next.open) return;
    event.preventDefault();
    change(next, event);
  }

  function onClick(event: MouseEvent): void {
    // Nothing has been chosen, and apps often close a menu on any click that reaches it.
    event.stopPropagation();
    const next = changeForSubmenuClick(open, pointerType.current);
    pointerType.current = undefined;
    if (!open) triggerRef.current?.focus({ preventScroll: true });
    change(next, event);
  }

  function getItemProps(external?: object): object {
    const onPointerDown = (event: PointerEvent): void => void (pointerType.current = event.pointerType);
    const own = { ...hover, onClick, onKeyDown: onItemKeyDown, onPointerDown };
    return item.getItemProps(getTriggerProps(mergeInto(own, external) as object));
  }

  return {
    open,
    isRtl: opensLeft,
    itemRef: triggerRef,
    surfaceRef: surfaceRef as Ref<never>,
    getItemProps: getItemProps as UseSubmenuResult['getItemProps'],
    popup: {
      ...popup,
      getListProps: (external) => popup.getListProps(mergeInto({ onKeyDown: onListKeyDown }, external)),
      close(event, reason) {
        popup.close(event, reason);
        parent?.popup.current?.close(event, reason);
      },
    },
  };
}
