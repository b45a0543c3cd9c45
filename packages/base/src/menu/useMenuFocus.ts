'use client';
import { useRef } from 'react';
import { activeElement, contains } from '../primitives/dom';
import { moveInList } from '../primitives/listNavigation';
import { isDisabled, refusesFocus, type FoundItem } from './menuItems';
import type { MenuEntry } from './menuState';

/** Where a list wants the focus: on itself, on an item, or wherever it is. */
export type FocusRequest = 'list' | MenuEntry | undefined;

/** The item at which the user comes in. A selected one stands in for the first. */
export function entryItem(
  items: FoundItem[],
  entry: MenuEntry,
  preferSelected: boolean,
  skip: (item: FoundItem) => boolean = isDisabled,
): HTMLElement | undefined {
  const selected = preferSelected && entry === 'first' && items.findLast((item) => item.selected && !skip(item));
  return (selected || moveInList(items, -1, entry, { skip }))?.element;
}

const cannotStart = (item: FoundItem): boolean => isDisabled(item) || refusesFocus(item);

/** Returns the step, for after each commit, that meets a new request for focus or follows items that came late. */
export function useMenuFocus(
  request: FocusRequest,
  preferSelected: boolean,
): (list: HTMLElement, items: FoundItem[]) => void {
  const met = useRef<{ request: FocusRequest; target?: HTMLElement }>(undefined);

  return (list, items) => {
    const before = met.current;
    met.current = { request };
    if (!request) return;
    const target = (request !== 'list' && entryItem(items, request, preferSelected, cannotStart)) || list;
    met.current.target = target;

    const focused = activeElement(list);
    const isAdrift = !focused || contains(focused, list);
    // On mounting, a field or an item with `autoFocus` of its own has had its say already.
    const isNew = before ? before.request !== request : !contains(list, focused);
    if (isNew || (isAdrift && before?.target !== target)) target.focus();
  };
}
