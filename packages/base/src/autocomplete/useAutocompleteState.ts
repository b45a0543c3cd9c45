'use client';
import { useEffect, useRef, useState, type RefObject, type SyntheticEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { useFormReset } from '../primitives/formReset';
import { followValue, type Change } from './autocompleteState';
import { hasTags, itemOf, itemsOf, labelOf, nameOf, optionOf, shownOptions, type Model, type Settings } from './model';

export interface AutocompleteState {
  model: Model;
  value: unknown;
  inputFocused: boolean;
  setInputFocused: (focused: boolean) => void;
  getOptionFromValue: (item: unknown) => { option: unknown } | null;
  /** Stores a change and reports it. */
  commit: (event: SyntheticEvent | null, change: Change) => void;
}

/** The state that renders: the value, the text and the popup, each controlled or not, and where focus is. */
export function useAutocompleteState(settings: Settings, input: RefObject<HTMLElement | null>): AutocompleteState {
  const name = nameOf(settings);
  const [known] = useState(() => new Map<unknown, unknown>());
  const getOptionFromValue = (item: unknown): { option: unknown } | null => optionOf(settings, item, known);

  function textOf(value: unknown): string {
    const found = hasTags(settings) || value === null || value === undefined ? null : getOptionFromValue(value);
    return found ? labelOf(settings, found.option) : '';
  }

  const defaultValue = settings.defaultValue ?? (settings.multiple ? [] : null);
  const [value, setValue] = useControlled<unknown>({ controlled: settings.value, default: defaultValue, name });
  const valueText = textOf(value);
  const [inputValue, setText] = useControlled({
    controlled: settings.inputValue,
    default: valueText,
    name,
    state: 'inputValue',
  });
  const [open, setOpen] = useControlled({ controlled: settings.open, default: false, name, state: 'open' });
  const [typed, setTyped] = useState(false);
  const [inputFocused, setInputFocused] = useState(false);
  const [tag, setTag] = useState(-1);

  const items = itemsOf(settings, value);
  // A tag that is removed while it has focus sends no blur event.
  if (tag >= items.length) setTag(-1);
  const unfiltered = { settings, items, valueText, inputValue: inputValue ?? '', typed, open, focusedTag: tag };
  const model = Object.assign(unfiltered, { options: shownOptions(unfiltered) });

  function commit(cause: SyntheticEvent | null, change: Change): void {
    const event = cause as SyntheticEvent;
    if (change.type === 'value') {
      const { reason } = change;
      let { details } = change;
      if (details && settings.getOptionValue) {
        const { option } = details;
        // A removed tag names its item, where the user expects the option.
        if (items.includes(option)) details = getOptionFromValue(option) ?? undefined;
        else if (!(settings.freeSolo && typeof option === 'string')) known.set(itemOf(settings, option), option);
      }
      settings.onChange?.(event, change.value, reason, details);
      setValue(() => change.value);
    } else if (change.type === 'text') {
      setText(change.text);
      if (change.reason === 'input') setTyped(true);
      else if (hasTags(settings)) setTyped(false);
      settings.onInputChange?.(event, change.text, change.reason);
    } else if (change.type === 'open') {
      setOpen(true);
      if (event.type !== 'change') setTyped(false);
      settings.onOpen?.(event);
    } else if (change.type === 'close') {
      setOpen(false);
      settings.onClose?.(event, change.reason);
    } else if (change.type === 'focusTag') {
      setTag(change.index);
    }
  }

  const followed = useRef<Model>(undefined);
  useEffect(() => {
    const before = followed.current;
    followed.current = model;
    followValue(before, model, inputFocused).forEach((change) => commit(null, change));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a parent that refuses the text is not asked on each render
  }, [value, valueText, inputValue, inputFocused]);

  // Like a native control, it goes back to its default without a change event.
  useFormReset(input, () => {
    setValue(() => defaultValue);
    const text = settings.value === undefined ? textOf(defaultValue) : valueText;
    if (text !== inputValue) commit(null, { type: 'text', text, reason: 'reset' });
  });

  return { model, value, inputFocused, setInputFocused, getOptionFromValue, commit };
}
