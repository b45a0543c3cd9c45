import type { AutocompleteHighlightChangeReason } from './autocomplete.types';
import { isDisabled, isSelected, labelOf, matches, valueChanged, type Model } from './model';

export interface Highlight {
  /** An index of the options on show, or -1 for none. */
  index: number;
  /** What placed it. `auto` is the list itself, on opening or filtering. */
  reason: AutocompleteHighlightChangeReason | 'auto';
}

export type HighlightMove = 'next' | 'previous' | 'first' | 'last' | 'pageDown' | 'pageUp';

export const NO_HIGHLIGHT: Highlight = { index: -1, reason: 'auto' };
const PAGE = 5;

export const isPointed = ({ reason }: Highlight): boolean => reason === 'mouse' || reason === 'touch';

export function canHighlight({ options, settings }: Model, index: number): boolean {
  if (index < 0 || index >= options.length) return false;
  return Boolean(settings.disabledItemsFocusable) || !isDisabled(settings, options[index]);
}

/** The nearest index that can be highlighted, from `start` to the end that `step` points to; or -1. */
function seek(model: Model, start: number, step: number): number {
  for (let index = start; index >= 0 && index < model.options.length; index += step) {
    if (canHighlight(model, index)) return index;
  }
  return -1;
}

/** The index that a key leads to. */
export function moveHighlight(model: Model, from: number, move: HighlightMove): number {
  const last = model.options.length - 1;
  const step = move === 'next' || move === 'first' || move === 'pageDown' ? 1 : -1;
  const enter = (): number => seek(model, step > 0 ? 0 : last, step);
  if (move === 'first' || move === 'last') return enter();
  if (move === 'pageDown' || move === 'pageUp') {
    const target = Math.max(0, Math.min(last, from + step * PAGE));
    const onward = seek(model, target, step);
    return onward >= 0 ? onward : seek(model, target, -step);
  }
  if (from < 0) return enter();
  const neighbour = seek(model, from + step, step);
  if (neighbour >= 0 || model.settings.includeInputInList) return neighbour;
  return model.settings.disableListWrap ? from : enter();
}

function startingHighlight(model: Model): Highlight {
  const { items, options, settings } = model;
  const chosen = items.length > 0 ? options.findIndex((option) => matches(settings, option, items[0])) : -1;
  if (canHighlight(model, chosen)) return { index: chosen, reason: 'auto' };
  return settings.autoHighlight ? { index: seek(model, 0, 1), reason: 'auto' } : NO_HIGHLIGHT;
}

/** Options are often rebuilt on each render, so they are told apart by key or label. */
function isSameOption({ settings }: Model, one: unknown, other: unknown): boolean {
  const keyOf = (option: unknown): unknown => settings.getOptionKey?.(option) ?? labelOf(settings, option);
  return one === other || keyOf(one) === keyOf(other);
}

function indexAfter(before: Model, model: Model, index: number): number {
  if (index < 0 || index >= before.options.length) return -1;
  const isIt = (option: unknown): boolean => isSameOption(model, option, before.options[index]);
  return index < model.options.length && isIt(model.options[index]) ? index : model.options.findIndex(isIt);
}

/** Where the highlight belongs after a render, and whether the list should scroll to it, or with none to its top. */
export function carryHighlight(
  before: Model | undefined,
  model: Model,
  current: Highlight,
): { highlight: Highlight; scroll: boolean } {
  if (model.options.length === 0) return { highlight: NO_HIGHLIGHT, scroll: false };
  const { multiple } = model.settings;
  if (!before?.options.length) return { highlight: startingHighlight(model), scroll: true };

  const sameSearch = before.inputValue === model.inputValue;
  const index = indexAfter(before, model, current.index);
  const undisturbed = sameSearch && (multiple || !valueChanged(before, model));
  // A choice changes the text, and the user goes on from the chosen option.
  if (canHighlight(model, index) && (undisturbed || (!model.typed && isSelected(model, model.options[index])))) {
    return { highlight: { ...current, index }, scroll: index !== current.index };
  }
  const sameList = undisturbed && isSameOption(model, before.options[0], model.options[0]);
  const highlight = sameList && current.index < 0 ? current : startingHighlight(model);
  return { highlight, scroll: !sameList || highlight.index >= 0 };
}
