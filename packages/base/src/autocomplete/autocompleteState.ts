import type {
  AutocompleteChangeReason,
  AutocompleteCloseReason,
  AutocompleteInputChangeReason,
} from './autocomplete.types';
import { isPointed, type Highlight } from './highlight';
import { hasTags, isDisabled, isSelected, itemOf, labelOf, matches, valueChanged, type Model } from './model';

/** One step of a state change. The hook applies the steps, and reports them, in order. */
export type Change =
  | { type: 'value'; value: unknown; reason: AutocompleteChangeReason; details?: { option: unknown } | undefined }
  | { type: 'text'; text: string; reason: AutocompleteInputChangeReason }
  | { type: 'open' }
  | { type: 'close'; reason: AutocompleteCloseReason }
  | { type: 'highlight'; index: number }
  | { type: 'focusTag'; index: number }
  | { type: 'blur' };

/** How a choice was made. */
export interface Gesture {
  touch?: boolean | undefined;
  /** Control or Meta was held. */
  keepOpen?: boolean | undefined;
}

export const openList = (model: Model): Change[] => (model.open ? [] : [{ type: 'open' }]);

export const closeList = (model: Model, reason: AutocompleteCloseReason): Change[] =>
  model.open ? [{ type: 'close', reason }] : [];

export const toggleList = (model: Model): Change[] => (model.open ? closeList(model, 'toggleInput') : openList(model));

const setText = (model: Model, text: string, reason: AutocompleteInputChangeReason): Change[] =>
  text === model.inputValue ? [] : [{ type: 'text', text, reason }];

function setItems(
  model: Model,
  items: readonly unknown[],
  reason: AutocompleteChangeReason,
  details?: { option: unknown },
): Change[] {
  if (items.length === model.items.length && items.every((item, index) => item === model.items[index])) return [];
  return [{ type: 'value', value: model.settings.multiple ? items : (items[0] ?? null), reason, details }];
}

const clearsOnBlur = ({ settings }: Model): boolean => settings.clearOnBlur ?? !settings.freeSolo;

export function typeText(model: Model, text: string): Change[] {
  const { settings } = model;
  if (text) return [...setText(model, text, 'input'), ...openList(model)];
  const clears = !settings.disableClearable && !hasTags(settings);
  return [...setText(model, text, 'input'), ...(clears ? setItems(model, [], 'clear') : [])];
}

export const clear = (model: Model): Change[] => [
  { type: 'text', text: '', reason: 'clear' },
  ...setItems(model, [], 'clear'),
];

export function removeItem(model: Model, index: number, option: unknown = model.items[index]): Change[] {
  if (model.settings.readOnly) return [];
  const others = model.items.filter((_item, other) => other !== index);
  return setItems(model, others, 'removeOption', { option });
}

/** Makes an option or the typed text the value. Among several, an option that was chosen before is removed. */
export function choose(
  model: Model,
  choice: { option: unknown } | { text: string },
  cause: 'selectOption' | 'createOption' | 'blur',
  gesture: Gesture = {},
): Change[] {
  const { settings } = model;
  const isText = 'text' in choice;
  const option = isText ? choice.text : choice.option;
  if (!isText && isDisabled(settings, option)) return [];

  const item = isText ? option : itemOf(settings, option);
  const isSame = (other: unknown): boolean =>
    isText && settings.getOptionValue ? other === item : matches(settings, option, other);
  const position = settings.multiple ? model.items.findIndex(isSame) : -1;
  const removes = position >= 0 && !isText;
  let items: readonly unknown[] = settings.multiple ? model.items : [];
  if (removes) items = items.filter((_item, index) => index !== position);
  else if (position < 0) items = [...items, item];

  const reason = removes ? 'removeOption' : cause;
  const text = hasTags(settings) ? '' : labelOf(settings, option);
  const { blurOnSelect } = settings;
  const blurs = cause !== 'blur' && (blurOnSelect === true || blurOnSelect === (gesture.touch ? 'touch' : 'mouse'));
  return [
    ...(position < 0 || clearsOnBlur(model) ? setText(model, text, reason) : []),
    ...setItems(model, items, reason, { option }),
    ...(cause === 'blur' || settings.disableCloseOnSelect || gesture.keepOpen ? [] : closeList(model, reason)),
    ...(blurs ? [{ type: 'blur' } as const] : []),
  ];
}

/** Whether typed text outranks the highlight, which it does in `freeSolo` unless the user placed the highlight. */
export const prefersText = (model: Model, highlight: Highlight): boolean =>
  Boolean(model.settings.freeSolo) && model.typed && highlight.reason === 'auto';

export function leave(model: Model, highlight: Highlight): Change[] {
  const { settings, inputValue } = model;
  let changes: Change[] = [];
  const meant = !isPointed(highlight) && (settings.autoHighlight || !prefersText(model, highlight));
  const option = model.options[highlight.index];
  // Leaving must not take an option out of the value.
  if (settings.autoSelect && highlight.index >= 0 && meant && !(settings.multiple && isSelected(model, option))) {
    changes = choose(model, { option }, 'blur');
  } else if (settings.autoSelect && settings.freeSolo && inputValue) {
    changes = choose(model, { text: inputValue }, 'blur');
  } else if (clearsOnBlur(model)) {
    changes = setText(model, model.valueText, 'blur');
  }
  return [...changes, ...closeList(model, 'blur')];
}

/** Brings the text into line with the value after a render, unless it is the user's to keep. */
export function followValue(before: Model | undefined, model: Model, focused: boolean): Change[] {
  const { settings, items } = model;
  if (before && !valueChanged(before, model) && (focused || settings.freeSolo)) return [];
  const hasLabel = !settings.multiple && items.length > 0;
  return hasLabel || clearsOnBlur(model) ? setText(model, model.valueText, 'reset') : [];
}
