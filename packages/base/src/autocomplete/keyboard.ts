import {
  choose,
  clear,
  closeList,
  openList,
  prefersText,
  removeItem,
  type Change,
  type Gesture,
} from './autocompleteState';
import { moveHighlight, type Highlight, type HighlightMove } from './highlight';
import { hasTags, isShowing, type Model } from './model';
import { moveAmongTags } from './tags';

export interface KeyContext extends Gesture {
  highlight: Highlight;
  /** The highlight is where a finger landed to scroll the list, which is no choice. */
  swiped: boolean;
  /** The input shows text, typed or completed, so the sideways arrows and Backspace belong to its caret. */
  hasText: boolean;
  isRtl: () => boolean;
  canFocusTag: (index: number) => boolean;
}

export interface KeyResult {
  changes: Change[];
  /** The key is used up: it must not move the caret or submit the form. */
  handled: boolean;
}

const IGNORED: KeyResult = { changes: [], handled: false };
const handled = (changes: Change[]): KeyResult => ({ changes, handled: true });

function move(model: Model, { highlight }: KeyContext, to: HighlightMove): KeyResult {
  if (!isShowing(model)) return handled(openList(model));
  return handled([{ type: 'highlight', index: moveHighlight(model, highlight.index, to) }]);
}

function enter(model: Model, context: KeyContext): KeyResult {
  const { settings, inputValue } = model;
  const { highlight } = context;
  if (isShowing(model) && highlight.index >= 0 && !prefersText(model, highlight)) {
    if (context.swiped) return handled(closeList(model, 'escape'));
    return handled(choose(model, { option: model.options[highlight.index] }, 'selectOption', context));
  }
  if (!settings.freeSolo || settings.readOnly || !inputValue || inputValue === model.valueText) return IGNORED;
  // A single search field goes on to submit its form.
  return { changes: choose(model, { text: inputValue }, 'createOption', context), handled: Boolean(settings.multiple) };
}

function escape(model: Model): KeyResult {
  const { settings } = model;
  if (isShowing(model)) return handled(closeList(model, 'escape'));
  const filled = model.inputValue !== '' || (hasTags(settings) && model.items.length > 0);
  return settings.clearOnEscape && !settings.readOnly && filled ? handled(clear(model)) : IGNORED;
}

const reachesTags = (model: Model, { hasText }: KeyContext): boolean =>
  hasTags(model.settings) && model.items.length > 0 && (model.focusedTag >= 0 || !hasText);

function erase(model: Model, key: string): KeyResult {
  const { focusedTag, items, settings } = model;
  const reachesLast = key === 'Backspace' || !settings.multiple;
  const index = focusedTag < 0 && reachesLast ? items.length - 1 : focusedTag;
  return { changes: removeItem(model, index), handled: false };
}

function actOn(model: Model, key: string, context: KeyContext): KeyResult {
  const { settings } = model;
  switch (key) {
    case 'ArrowDown':
      return move(model, context, 'next');
    case 'ArrowUp':
      return move(model, context, 'previous');
    case 'PageDown':
      return move(model, context, 'pageDown');
    case 'PageUp':
      return move(model, context, 'pageUp');
    case 'Home':
    case 'End':
      if (!isShowing(model) || !(settings.handleHomeEndKeys ?? !settings.freeSolo)) return IGNORED;
      return move(model, context, key === 'Home' ? 'first' : 'last');
    case 'Enter':
      return enter(model, context);
    case 'Escape':
      return escape(model);
    case 'Backspace':
    case 'Delete':
      return reachesTags(model, context) ? erase(model, key) : IGNORED;
    default:
      return IGNORED;
  }
}

/** What a key does, in the input or on a tag. */
export function pressKey(model: Model, key: string, context: KeyContext): KeyResult {
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    if (!reachesTags(model, context)) return IGNORED;
    const step = (key === 'ArrowLeft') === context.isRtl() ? 1 : -1;
    return { changes: moveAmongTags(model, step, context.canFocusTag), handled: false };
  }
  const result = actOn(model, key, context);
  // Any other key on a tag is meant for the input.
  return model.focusedTag < 0 ? result : { ...result, changes: [{ type: 'focusTag', index: -1 }, ...result.changes] };
}
