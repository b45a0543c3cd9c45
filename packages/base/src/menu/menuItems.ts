import type { Collection } from '../primitives/collection';
import { activeElement, contains, isTextField } from '../primitives/dom';

export interface MenuItemData {
  closeOnClick?: boolean | undefined;
  label?: string | undefined;
  selected?: boolean | undefined;
}

export interface FoundItem extends MenuItemData {
  element: HTMLElement;
}

/** How to know the items that do not call `useMenuItem`, beyond their roles. */
export interface PlainItemSelectors {
  /** Matches further elements that are items. */
  item?: string | undefined;
  /** Matches those that are selected. The default is `[aria-selected="true"]`. */
  selected?: string | undefined;
}

const ITEM_ROLES = '[role^="menuitem"], [role="option"]';
const STRUCTURE =
  '[role="menu"], [role="listbox"], [role="group"], [role="separator"], [role="presentation"], [role="none"]';

/** The lists of popups. One that is rendered inside another list keeps its items and events to itself. */
export const popupLists = new WeakSet<Element>();

/** A list's items in document order: those that registered, and focusable elements that an app wrote by hand. */
export function findItems(
  list: HTMLElement,
  collection: Collection<MenuItemData>,
  plain: PlainItemSelectors = {},
): FoundItem[] {
  const registered = new Map(collection.items().map(({ element, data }) => [element, data]));
  const selector = plain.item ? `${ITEM_ROLES}, ${plain.item}` : ITEM_ROLES;
  const items: FoundItem[] = [];

  function isPlainItem(element: HTMLElement): boolean {
    if (!element.hasAttribute('tabindex')) return element.tabIndex >= 0 && element.matches(selector);
    return element.matches(selector) || (element.parentElement === list && !element.matches(STRUCTURE));
  }

  function search(parent: Element): void {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      const element = child as HTMLElement;
      const data = registered.get(element);
      if (data) items.push({ ...data, element });
      else if (isPlainItem(element))
        items.push({ element, selected: element.matches(plain.selected ?? '[aria-selected="true"]') });
      else if (!popupLists.has(element)) search(element);
    }
  }

  search(list);
  return items;
}

/** Whether an event comes from this list, and not from a submenu or a portal that React bubbles through it. */
export function isFromList(list: Element, target: EventTarget): boolean {
  let element = target as Element | null;
  while (element && element !== list && !popupLists.has(element)) element = element.parentElement;
  return element === list;
}

export const isDisabled = ({ element }: FoundItem): boolean =>
  element.getAttribute('aria-disabled') === 'true' || element.hasAttribute('disabled');

/** Whether `focus()` would do nothing, which would leave the arrows stuck. */
export const refusesFocus = ({ element }: FoundItem): boolean =>
  element.hidden === true || element.matches(':disabled') || element.checkVisibility?.() === false;

export const labelOf = ({ element, label }: FoundItem): string => label ?? element.innerText ?? element.textContent;

export const indexHolding = (items: FoundItem[], node: EventTarget | null): number =>
  items.findIndex(({ element }) => element.contains(node as Node | null));

/** Focuses an item for the mouse, which must neither scroll the list nor interrupt typing in one of its fields. */
export function focusForHover(list: Element | null, item: HTMLElement): void {
  const focused = activeElement(item);
  if (!isTextField(focused) || !contains(list, focused)) item.focus({ preventScroll: true });
}
