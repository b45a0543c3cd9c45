import { activeElement, contains } from '../primitives/dom';
import { moveInList } from '../primitives/listNavigation';
import type { ItemTest } from './menuItems';
import type { MenuEntry } from './menuState';

/** Where a list wants the focus: on itself, on an item, or wherever it is. */
export type FocusRequest = 'list' | MenuEntry | undefined;

/** The item at which the user comes in. A selected one stands in for the first. */
export function entryItem(
  items: HTMLElement[],
  entry: MenuEntry,
  isSelected: ItemTest,
  skip: ItemTest,
): HTMLElement | undefined {
  const selected = entry === 'first' && items.findLast((item) => isSelected(item) && !skip(item));
  return selected || moveInList(items, -1, entry, { skip });
}

/** Returns the step, for after each commit, that meets a new request for focus or follows items that came late. */
export function followRequests(): (list: HTMLElement, request: FocusRequest, target: HTMLElement) => void {
  let lastRequest: FocusRequest;
  let lastTarget: HTMLElement | undefined;
  return (list, request, target) => {
    const focused = activeElement(list);
    const isAdrift = !focused || contains(focused, list);
    // On mounting, a field or an item with `autoFocus` of its own has had its say already.
    const isNew = lastTarget ? request !== lastRequest : !contains(list, focused);
    const moves = request && (isNew || (isAdrift && target !== lastTarget));
    lastRequest = request;
    lastTarget = target;
    if (moves) target.focus();
  };
}
