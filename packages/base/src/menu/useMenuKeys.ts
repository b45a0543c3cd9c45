'use client';
import { useRef, type KeyboardEvent } from 'react';
import { activeElement, isComposing, isTextField } from '../primitives/dom';
import { listMoveOf, moveInList } from '../primitives/listNavigation';
import { isTypeaheadKey, type TypeaheadQuery } from '../primitives/typeahead';
import { typeKey } from '../primitives/typeahead/typeKey';
import type { MenuListState } from './MenuContext';
import { findItems, isDisabled, pathInList, refusesFocus, type ItemTest } from './menuItems';

interface MenuKeysOptions {
  disabledItemsFocusable?: boolean | undefined;
  wrap?: boolean | undefined;
}

// Apps put a list straight inside a menu's own, and both hear each key.
const handled = new WeakSet<Event>();

// These use the up and down arrows themselves.
const OWNS_ARROWS = 'textarea, select, input[type="range"], input[type="number"], [role="slider"], [role="combobox"]';

/** Arrows, Home, End, typeahead and Tab for a list. */
export function useMenuKeys(
  { popup, registered }: MenuListState,
  isItem: ItemTest,
  { disabledItemsFocusable, wrap }: MenuKeysOptions,
): Record<'onKeyDown' | 'onKeyDownCapture', (event: KeyboardEvent) => void> {
  const query = useRef<TypeaheadQuery>(undefined);
  const skip: ItemTest = (item) => (!disabledItemsFocusable && isDisabled(item)) || refusesFocus(item);
  const labelOf = (item: HTMLElement): string | undefined =>
    skip(item) ? undefined : (registered.get(item)?.label ?? item.innerText ?? item.textContent);

  function onKey(event: KeyboardEvent): void {
    const { currentTarget: list, key, nativeEvent } = event;
    const target = event.target as Element;
    if (handled.has(nativeEvent) || isComposing(event) || !pathInList(list, target)) return;
    if (key === 'Tab') return popup.current?.close(event, 'tabKeyDown');

    const move = listMoveOf(event);
    const isStep = move === 'next' || move === 'previous';
    if (!move && !isTypeaheadKey(event)) return;
    if (target.matches(move ? OWNS_ARROWS : 'select') || (!isStep && isTextField(target))) return;
    handled.add(nativeEvent);
    if (move) query.current = undefined;

    const current = pathInList(list, activeElement(list))?.findLast(isItem);
    // Most steps lead to the next element, and so cost the same in a list of any length.
    let next = (isStep && current?.[`${move}ElementSibling`]) as HTMLElement | undefined;
    if (!next || !isItem(next) || skip(next)) {
      const items = findItems(list, isItem);
      const from = items.indexOf(current!);
      next = move ? moveInList(items, from, move, { wrap, skip }) : typeKey(query, key, items, from, labelOf);
    }
    if (move || next) event.preventDefault();
    next?.focus();
  }

  return {
    // Space goes on with a label that is being typed, so it is seen before the item takes it for a click.
    onKeyDownCapture: (event) => event.key === ' ' && query.current && onKey(event),
    onKeyDown: (event) => event.key !== ' ' && onKey(event),
  };
}
