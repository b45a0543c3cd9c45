'use client';
import { createContext, type Context, type RefObject, type SyntheticEvent } from 'react';
import type { SharedValue } from '../primitives/collection';
import type { MenuItemData } from './menuItems';
import type { MenuEntry } from './menuState';

/** Why a list asks for the whole menu to close. */
export type MenuCloseReason = 'itemClick' | 'tabKeyDown';

/** The link between a list and what shows and hides it: a button, an item of another menu, or a popover. */
export interface MenuPopup {
  /** Whether the list is showing. */
  open: boolean;
  /** Closes this menu and those above it. */
  close: (event: SyntheticEvent, reason: MenuCloseReason) => void;
  /** Whether choosing an item closes the menu, unless the item says otherwise. */
  closeOnClick?: boolean | undefined;
  /** The item that takes the focus, whenever this changes. */
  entry?: MenuEntry | undefined;
  /** Moves the focus with the mouse. */
  focusOnHover?: boolean | undefined;
  /** Adds the popup's own props to the list's. */
  getListProps?: ((external: object) => object) | undefined;
}

/** What a list shares with its items. It keeps its identity, so that a render of the list renders no item. */
export interface MenuListState {
  readonly element: RefObject<HTMLElement | null>;
  readonly popup: Readonly<RefObject<MenuPopup | undefined>>;
  /** False while the list's popup is closed, though it may still be mounted. */
  readonly showing: SharedValue<boolean>;
  /** The items that call `useMenuItem`, by their elements. */
  readonly registered: WeakMap<Element, MenuItemData>;
  /** For an item that has come, gone or changed. It is unset during a commit of the list, which sees to that itself. */
  onItemChange?: (() => void) | undefined;
  tabStop?: MenuItemData | undefined;
  /** The mouse is crossing other items on its way to an open submenu. */
  aiming?: boolean;
}

/** A popup provides `popup` to the list inside it, and a list provides `list` to its items. */
export interface MenuContextValue {
  list?: MenuListState | undefined;
  popup?: MenuPopup | undefined;
}

export const MenuContext: Context<MenuContextValue> = createContext<MenuContextValue>({});
