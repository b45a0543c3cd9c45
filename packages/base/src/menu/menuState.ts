import type { SyntheticEvent } from 'react';

/** The end of a menu at which the focus comes in. */
export type MenuEntry = 'first' | 'last';

export type MenuChangeEvent = Event | SyntheticEvent;

export type MenuOpenChangeReason =
  | 'triggerClick'
  | 'arrowKeyDown'
  | 'hover'
  | 'itemClick'
  | 'escapeKeyDown'
  | 'tabKeyDown'
  | 'outsidePress'
  | 'focusOut'
  | 'parentClose';

/** A menu that opens with no `entry` leaves the focus on its trigger. */
export interface MenuChange {
  open: boolean;
  entry?: MenuEntry | undefined;
  reason: MenuOpenChangeReason;
}

const enter = (entry: MenuEntry, reason: MenuOpenChangeReason): MenuChange => ({ open: true, entry, reason });

export const closeFor = (reason: MenuOpenChangeReason): MenuChange => ({ open: false, reason });

export const changeForButtonClick = (open: boolean): MenuChange =>
  open ? closeFor('triggerClick') : enter('first', 'triggerClick');

export function changeForButtonKey(key: string): MenuChange | undefined {
  if (key === 'ArrowDown') return enter('first', 'arrowKeyDown');
  return key === 'ArrowUp' ? enter('last', 'arrowKeyDown') : undefined;
}

/** Only a finger toggles a submenu: a mouse has usually opened it by the time that it clicks. */
export const changeForSubmenuClick = (open: boolean, pointerType: string | undefined): MenuChange =>
  changeForButtonClick(open && pointerType === 'touch');

/** What an arrow does, on a submenu's item or in its list. */
export function changeForSubmenuKey(key: string, rtl: boolean): MenuChange | undefined {
  if (key === (rtl ? 'ArrowLeft' : 'ArrowRight')) return enter('first', 'arrowKeyDown');
  return key === (rtl ? 'ArrowRight' : 'ArrowLeft') ? closeFor('arrowKeyDown') : undefined;
}
