import { closeList, type Change } from './autocompleteState';
import type { Model } from './model';

/** Moves focus along the tags. The input, at index -1, lies between the last and the first. */
export function moveAmongTags(model: Model, step: 1 | -1, canFocus: (index: number) => boolean): Change[] {
  const { focusedTag, items } = model;
  const closing = closeList(model, 'toggleInput');
  let index = (focusedTag < 0 && step < 0 ? items.length : focusedTag) + step;
  while (index >= 0 && index < items.length && !canFocus(index)) index += step;
  if (index < 0 || (index >= items.length && focusedTag < 0)) return closing;
  return [...closing, { type: 'focusTag', index: index < items.length ? index : -1 }];
}

export const findTag = (root: Element, index: number): HTMLElement | null =>
  root.querySelector(`[data-item-index="${index}"], [data-tag-index="${index}"]`);

export const canFocusTag = (root: Element, index: number): boolean =>
  Boolean(findTag(root, index)?.matches('[tabindex]:not([disabled], [aria-disabled="true"])'));
