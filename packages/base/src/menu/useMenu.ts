'use client';
import {
  useContext,
  useReducer,
  useRef,
  useState,
  type HTMLAttributes,
  type MouseEvent,
  type PointerEvent,
  type Ref,
} from 'react';
import { createSharedValue } from '../primitives/collection';
import { activeElement } from '../primitives/dom';
import { useLatest, useLayoutEffectOnClient } from '../primitives/effects';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { MenuContext, type MenuContextValue, type MenuListState, type MenuPopup } from './MenuContext';
import { entryItem, followRequests } from './menuEntry';
import {
  findItems,
  focusForHover,
  isDisabled,
  isPlainItem,
  pathInList,
  popupLists,
  refusesFocus,
  type ItemTest,
  type PlainItemSelectors,
} from './menuItems';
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
  const { autoFocus, plainItems, preferSelected = true, tabbable = true } = options;
  const around = useContext(MenuContext);
  const popup = options.popup ?? around.popup;
  const showing = popup?.open ?? true;
  const latestPopup = useLatest(popup);
  const element = useRef<HTMLElement>(null);
  const [context] = useState((): { list: MenuListState } => ({
    list: { element, popup: latestPopup, registered: new WeakMap(), showing: createSharedValue(showing) },
  }));
  const [placeFocus] = useState(followRequests);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const { list } = context;
  const { registered } = list;

  const isItem: ItemTest = (item) => registered.has(item) || isPlainItem(item, element.current, plainItems?.item);
  const isSelected: ItemTest = (item) =>
    preferSelected &&
    (registered.has(item)
      ? registered.get(item)!.selected
      : item.matches(plainItems?.selected ?? '[aria-selected="true"]'));

  function settle(root: HTMLElement): void {
    if (popup) popupLists.add(root);
    const items = findItems(root, isItem);
    const tabStop = tabbable ? registered.get(entryItem(items, 'first', isSelected, isDisabled)!) : undefined;
    if (tabStop !== list.tabStop) {
      list.tabStop?.setTabStop(false);
      list.tabStop = tabStop;
      tabStop?.setTabStop(true);
    }
    const entry = autoFocus ? undefined : (popup?.entry ?? (options.autoFocusItem ? 'first' : undefined));
    const first = entry && entryItem(items, entry, isSelected, (item) => isDisabled(item) || refusesFocus(item));
    placeFocus(root, autoFocus ? 'list' : entry, first ?? root);
  }

  useLayoutEffectOnClient(() => {
    list.showing.set(showing);
    if (element.current) settle(element.current);
    list.onItemChange = renderAgain;
    return () => (list.onItemChange = undefined);
  });

  function enabledItemAt({ currentTarget, target }: MouseEvent): HTMLElement | undefined {
    const item = pathInList(currentTarget, target)?.findLast(isItem);
    return item && !isDisabled(item) ? item : undefined;
  }

  function onClick(event: MouseEvent): void {
    const item = enabledItemAt(event);
    if (item && (registered.get(item)?.closeOnClick ?? popup!.closeOnClick)) popup!.close(event, 'itemClick');
  }

  function onPointerMove(event: PointerEvent): void {
    const item = event.pointerType !== 'touch' && !list.aiming && enabledItemAt(event);
    // What has the focus keeps it while the mouse is over it, be it the item or a control inside.
    if (item && !pathInList(event.currentTarget, event.target)!.includes(activeElement(item) as HTMLElement)) {
      focusForHover(event.currentTarget, item);
    }
  }

  const keys = useMenuKeys(list, isItem, options);

  function getListProps(external?: object): object {
    const own: MenuListRootProps = { ref: element as Ref<never>, role: 'menu', tabIndex: autoFocus ? 0 : -1, ...keys };
    if (popup) own.onClick = onClick;
    if (popup?.focusOnHover) own.onPointerMove = onPointerMove;
    return mergeInto(own, popup?.getListProps?.(external ?? {}) ?? external);
  }

  return { context, getListProps: getListProps as UseMenuResult['getListProps'] };
}
