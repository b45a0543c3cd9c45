'use client';
import { useRef, type KeyboardEvent } from 'react';
import { activeElement, isComposing, isTextField } from '../primitives/dom';
import { listMoveOf, moveInList } from '../primitives/listNavigation';
import { extendTypeahead, isTypeaheadKey, matchTypeahead, type TypeaheadQuery } from '../primitives/typeahead';
import type { MenuPopup } from './MenuContext';
import { indexHolding, isDisabled, isFromList, labelOf, refusesFocus, type FoundItem } from './menuItems';

interface MenuKeysOptions {
  disabledItemsFocusable: boolean | undefined;
  getItems: () => FoundItem[];
  popup: MenuPopup | undefined;
  wrap: boolean | undefined;
}

type KeyHandler = (event: KeyboardEvent) => void;

// Apps put a list straight inside a menu's own, and both hear each key.
const handled = new WeakSet<Event>();

// These use the up and down arrows themselves.
const OWNS_ARROWS = 'textarea, select, input[type="range"], input[type="number"], [role="slider"], [role="combobox"]';

const isOurs = (event: KeyboardEvent): boolean =>
  !handled.has(event.nativeEvent) && !isComposing(event) && isFromList(event.currentTarget, event.target);

/** Arrows, Home, End, typeahead and Tab for a list. */
export function useMenuKeys(options: MenuKeysOptions): Record<'onKeyDown' | 'onKeyDownCapture', KeyHandler> {
  const { disabledItemsFocusable, getItems, popup, wrap } = options;
  const query = useRef<TypeaheadQuery>(undefined);
  const skip = (item: FoundItem): boolean => (!disabledItemsFocusable && isDisabled(item)) || refusesFocus(item);

  function go(event: KeyboardEvent, choose: (items: FoundItem[], from: number) => FoundItem | undefined): boolean {
    const items = getItems();
    const item = choose(items, indexHolding(items, activeElement(event.currentTarget)));
    handled.add(event.nativeEvent);
    item?.element.focus();
    return item !== undefined;
  }

  function type(event: KeyboardEvent): void {
    const typed = (query.current = extendTypeahead(query.current, event.key, Date.now()));
    const label = (item: FoundItem): string | undefined => (skip(item) ? undefined : labelOf(item));
    if (go(event, (items, from) => matchTypeahead(items, from, typed, label))) event.preventDefault();
    else if (event.key === ' ') query.current = undefined;
  }

  const types = (event: KeyboardEvent): boolean =>
    isTypeaheadKey(event) && !isTextField(event.target) && !(event.target as Element).matches('select');

  return {
    // Space goes on with a label that is being typed, so it is seen before the item takes it for a click.
    onKeyDownCapture(event) {
      if (event.key === ' ' && query.current && isOurs(event) && types(event)) type(event);
    },
    onKeyDown(event) {
      if (!isOurs(event)) return;
      const move = listMoveOf(event);
      if (move) {
        const isJump = move === 'first' || move === 'last';
        if ((event.target as Element).matches(OWNS_ARROWS) || (isJump && isTextField(event.target))) return;
        event.preventDefault();
        query.current = undefined;
        go(event, (items, from) => moveInList(items, from, move, { wrap, skip }));
      } else if (event.key === 'Tab') {
        popup?.close(event, 'tabKeyDown');
      } else if (event.key !== ' ' && types(event)) {
        type(event);
      }
    },
  };
}
