'use client';
import { useContext, useRef, useState, type HTMLAttributes, type MouseEvent, type PointerEvent, type Ref } from 'react';
import { createSharedValue, useCollection } from '../primitives/collection';
import { activeElement } from '../primitives/dom';
import { useLatest } from '../primitives/effects';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { MenuContext, type MenuContextValue, type MenuListState, type MenuPopup } from './MenuContext';
import {
  findItems,
  focusForHover,
  indexHolding,
  isDisabled,
  isFromList,
  popupLists,
  type FoundItem,
  type MenuItemData,
  type PlainItemSelectors,
} from './menuItems';
import { entryItem, useMenuFocus } from './useMenuFocus';
import { useMenuKeys } from './useMenuKeys';

export interface UseMenuOptions {
  /** What shows the list, from `useMenuButton` or `useSubmenu`. The default is the context's, if any. */
  popup?: MenuPopup | undefined;
  /** Focuses the list itself, on mounting and whenever this turns true, and puts it in the tab order. */
  autoFocus?: boolean | undefined;
  /** Focuses the selected or first item, on mounting and whenever this turns true. */
  autoFocusItem?: boolean | undefined;
  /** Lets the arrows and typeahead stop on disabled items. */
  disabledItemsFocusable?: boolean | undefined;
  /** Goes round from one end to the other. The default is true. */
  wrap?: boolean | undefined;
  /** Starts at the selected item rather than the first. The default is true. */
  preferSelected?: boolean | undefined;
  /** Puts that item in the tab order. The default is true. */
  tabbable?: boolean | undefined;
  /** Selectors for items that do not call `useMenuItem`. Focusable elements with an item's role need none. */
  plainItems?: PlainItemSelectors | undefined;
}

export type MenuListRootProps = Pick<
  HTMLAttributes<Element>,
  'aria-labelledby' | 'id' | 'onClick' | 'onKeyDown' | 'onKeyDownCapture' | 'onPointerMove' | 'role' | 'tabIndex'
> & { ref: Ref<never> };

export interface UseMenuResult {
  /** The value for a `MenuContext.Provider` around the items. */
  context: MenuContextValue;
  /** Props for the list. */
  getListProps: PropGetter<MenuListRootProps>;
}

/** A list of menu items: first focus, arrows and typeahead. The focused item is the highlighted one. */
export function useMenu(options: UseMenuOptions = {}): UseMenuResult {
  const { autoFocus, disabledItemsFocusable, preferSelected = true, tabbable = true, wrap } = options;
  const around = useContext(MenuContext);
  const popup = options.popup ?? around.popup;
  const latestPopup = useLatest(popup);
  const element = useRef<HTMLElement>(null);
  const request = autoFocus ? 'list' : (popup?.entry ?? (options.autoFocusItem ? 'first' : undefined));
  const placeFocus = useMenuFocus(request, preferSelected);

  const collection = useCollection<MenuItemData>(() => {
    list.showing.set(popup?.open ?? true);
    if (!element.current) return;
    if (popup) popupLists.add(element.current);
    const items = getItems();
    list.tabStop.set(tabbable ? entryItem(items, 'first', preferSelected) : undefined);
    placeFocus(element.current, items);
  });
  const [context] = useState((): { list: MenuListState } => ({
    list: {
      collection,
      element,
      popup: latestPopup,
      showing: createSharedValue(popup?.open ?? true),
      tabStop: createSharedValue<HTMLElement | undefined>(undefined),
      aiming: false,
    },
  }));
  const { list } = context;

  function getItems(): FoundItem[] {
    return element.current ? findItems(element.current, collection, options.plainItems) : [];
  }

  function enabledItemAt({ currentTarget, target }: MouseEvent): FoundItem | undefined {
    const items = isFromList(currentTarget, target) ? getItems() : [];
    const item: FoundItem | undefined = items[indexHolding(items, target)];
    return item && !isDisabled(item) ? item : undefined;
  }

  function onClick(event: MouseEvent): void {
    const item = enabledItemAt(event);
    if (item && (item.closeOnClick ?? popup?.closeOnClick)) popup?.close(event, 'itemClick');
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || list.aiming) return;
    const focused = activeElement(element.current);
    if (focused !== element.current && focused?.contains(event.target as Node) && element.current?.contains(focused))
      return;
    const item = enabledItemAt(event);
    if (item) focusForHover(element.current, item.element);
  }

  const keys = useMenuKeys({ disabledItemsFocusable, getItems, popup, wrap });

  function getListProps(external?: object): object {
    const own: MenuListRootProps = { ref: element as Ref<never>, role: 'menu', tabIndex: autoFocus ? 0 : -1, ...keys };
    if (popup) own.onClick = onClick;
    if (popup?.focusOnHover) own.onPointerMove = onPointerMove;
    return mergeInto(own, popup?.getListProps?.(external ?? {}) ?? external);
  }

  return { context, getListProps: getListProps as UseMenuResult['getListProps'] };
}
