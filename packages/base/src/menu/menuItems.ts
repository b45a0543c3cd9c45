import { activeElement, contains, isTextField } from '../primitives/dom';

/** What `useMenuItem` tells its list. */
export interface MenuItemData {
  closeOnClick?: boolean | undefined;
  label?: string | undefined;
  selected?: boolean | undefined;
  setTabStop: (isTabStop: boolean) => void;
}

/** How to know the items that do not call `useMenuItem`, beyond their roles. */
export interface PlainItemSelectors {
  /** Matches further elements that are items. */
  item?: string | undefined;
  /** Matches those that are selected. The default is `[aria-selected="true"]`. */
  selected?: string | undefined;
}

export type ItemTest = (element: HTMLElement) => boolean | undefined;

const ITEM_ROLES = '[role^="menuitem"], [role="option"]';
const STRUCTURE =
  '[role="menu"], [role="listbox"], [role="group"], [role="separator"], [role="presentation"], [role="none"]';

/** The lists of popups. One that is rendered inside another list keeps its items and events to itself. */
export const popupLists = new WeakSet<Element>();

/** Whether an element is a focusable item that an app wrote by hand. */
export function isPlainItem(element: HTMLElement, list: Element | null, selector = ITEM_ROLES): boolean {
  const hasTabIndex = element.hasAttribute('tabindex');
  if (!hasTabIndex && element.tabIndex < 0) return false;
  if (element.matches(`${ITEM_ROLES}, ${selector}`)) return true;
  return hasTabIndex && element.parentElement === list && !element.matches(STRUCTURE);
}

/** A list's items in document order. */
export function findItems(parent: Element, isItem: ItemTest, found: HTMLElement[] = []): HTMLElement[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (isItem(child as HTMLElement)) found.push(child as HTMLElement);
    else if (!popupLists.has(child)) findItems(child, isItem, found);
  }
  return found;
}

/** The elements from a target up to its list. Undefined if it is in a submenu, or in a portal that React bubbles from. */
export function pathInList(list: Element, target: EventTarget | null): HTMLElement[] | undefined {
  const path: HTMLElement[] = [];
  for (let element = target as HTMLElement | null; element !== list; element = element.parentElement) {
    if (!element || popupLists.has(element)) return undefined;
    path.push(element);
  }
  return path;
}

export const isDisabled: ItemTest = (item) => item.matches('[aria-disabled="true"], [disabled]');

/** Whether `focus()` would do nothing, which would leave the arrows stuck. */
export const refusesFocus: ItemTest = (item) =>
  item.hidden === true || item.matches(':disabled') || item.checkVisibility?.() === false;

/** Focuses an item for the mouse, which must neither scroll the list nor interrupt typing in one of its fields. */
export function focusForHover(list: Element | null, item: HTMLElement): void {
  const focused = activeElement(item);
  if (!isTextField(focused) || !contains(list, focused)) item.focus({ preventScroll: true });
}
