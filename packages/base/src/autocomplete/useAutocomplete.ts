'use client';
import {
  useId,
  useRef,
  useState,
  type ChangeEvent,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type SyntheticEvent,
} from 'react';
import { contains, isComposing, isRtl } from '../primitives/dom';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { mergeInto, type CancellableEvent } from '../primitives/mergeProps/mergeProps';
import { warnOnce } from '../primitives/warn';
import type {
  AutocompleteHighlightChangeReason,
  AutocompleteOptionProps,
  UseAutocompleteOptions,
  UseAutocompleteResult,
} from './autocomplete.types';
import {
  choose,
  clear,
  closeList,
  leave,
  openList,
  removeItem,
  toggleList,
  typeText,
  type Change,
} from './autocompleteState';
import { groupOptions } from './filterOptions';
import { canHighlight } from './highlight';
import { Highlighter } from './Highlighter';
import { pressKey } from './keyboard';
import { OPTION_INDEX } from './listboxLayout';
import { hasTags, isDisabled, isSelected, isShowing, labelOf, nameOf, type Model, type Settings } from './model';
import { canFocusTag, findTag } from './tags';
import { useAutocompleteState } from './useAutocompleteState';
import { useOptionWarnings } from './useOptionWarnings';

const keepFocus = (event: MouseEvent): void => event.preventDefault();
const indexOf = (event: SyntheticEvent): number => Number(event.currentTarget.getAttribute(OPTION_INDEX));

/** Shows the highlighted option in the input, with the part that was not typed selected. */
function completeInline(input: HTMLInputElement, { options, settings, inputValue }: Model, index: number): void {
  const text = index < 0 ? inputValue : labelOf(settings, options[index]);
  input.value = text;
  if (inputValue && text.toLowerCase().startsWith(inputValue.toLowerCase())) {
    input.setSelectionRange(inputValue.length, text.length);
  }
}

/** A text input with a list of suggestions: the WAI-ARIA combobox. */
export function useAutocomplete<
  Option,
  Multiple extends boolean = false,
  FreeSolo extends boolean = false,
  Item = Option,
>(
  options: UseAutocompleteOptions<Option, Multiple, FreeSolo, Item>,
): UseAutocompleteResult<Option, Exclude<(typeof options)['value'], undefined>>;
export function useAutocomplete(settings: Settings): UseAutocompleteResult<unknown, unknown> {
  const generatedId = useId();
  const id = settings.id ?? generatedId;
  const input = useRef<HTMLInputElement>(null);
  // What one event leaves for a later one.
  const recent = useRef({ clicked: false, touched: false, composing: false, cleared: false, leaving: false });
  const [highlighter] = useState(() => new Highlighter(input));
  const { model, value, inputFocused, setInputFocused, getOptionFromValue, commit } = useAutocompleteState(
    settings,
    input,
  );
  const { items, inputValue, options } = model;
  const groups = settings.groupBy && groupOptions(options, settings.groupBy);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
  if (process.env.NODE_ENV !== 'production') useOptionWarnings(model, value, groups);

  function highlight(event: SyntheticEvent, index: number, reason: AutocompleteHighlightChangeReason): void {
    highlighter.set({ index, reason });
    settings.onHighlightChange?.(event, index < 0 ? null : options[index], reason);
    if (reason === 'keyboard' && settings.autoComplete && input.current) completeInline(input.current, model, index);
  }

  function apply(event: SyntheticEvent | null, changes: Change[]): void {
    for (const change of changes) {
      commit(event, change);
      if (change.type === 'highlight') highlight(event!, change.index, 'keyboard');
      if (change.type === 'focusTag') {
        (change.index < 0 ? input.current : findTag(event!.currentTarget, change.index))?.focus();
      }
      if (change.type === 'blur') {
        recent.current.leaving = true;
        input.current?.blur();
        recent.current.leaving = false;
      }
    }
  }

  function onInputBlur(event: FocusEvent | null): void {
    if (event && settings.isFocusInListbox?.(highlighter.listbox)) return input.current?.focus();
    setInputFocused(false);
    Object.assign(recent.current, { clicked: false, composing: false, cleared: false });
    // The blur that follows a choice comes before the render, and must not undo the choice.
    apply(event, recent.current.leaving ? closeList(model, 'blur') : leave(model, highlighter.current));
  }

  useLayoutEffectOnClient(() => {
    // Browsers send no blur event from an element that is disabled while it has focus.
    if (settings.disabled && inputFocused) onInputBlur(null);
    highlighter.sync(model, id);
    if (process.env.NODE_ENV !== 'production' && inputFocused && !input.current) {
      warnOnce(nameOf(settings), 'cannot find its input. Pass the input props, with their `ref`, to an `input`.');
    }
  });

  function onInputFocus(event: FocusEvent): void {
    setInputFocused(true);
    commit(event, { type: 'focusTag', index: -1 });
    if (settings.openOnFocus && !recent.current.cleared) apply(event, openList(model));
  }

  function onKeyDown(event: CancellableEvent<KeyboardEvent<HTMLElement>>): void {
    if (event.defaultMuiPrevented) return;
    if (isComposing(event) || recent.current.composing) {
      // This Enter confirms the composed text, and is not for the form either.
      if (event.key === 'Enter') event.preventDefault();
      return;
    }
    const root = event.currentTarget;
    const { changes, handled } = pressKey(model, event.key, {
      highlight: highlighter.current,
      swiped: highlighter.swiped,
      keepOpen: event.ctrlKey || event.metaKey,
      hasText: Boolean(inputValue || input.current?.value),
      isRtl: () => isRtl(root),
      canFocusTag: (index) => canFocusTag(root, index),
    });
    if (handled) event.preventDefault();
    // A dialog around the control stays open.
    if (handled && event.key === 'Escape') event.stopPropagation();
    apply(event, changes);
    if (handled && event.key === 'Enter' && settings.autoComplete) {
      input.current?.setSelectionRange(input.current.value.length, input.current.value.length);
    }
  }

  function onRootClick(event: MouseEvent): void {
    const element = input.current;
    // Events from a portal inside the root bubble here too.
    if (!element || !contains(event.currentTarget, event.target as Node)) return;
    element.focus();
    const selects = (settings.selectOnFocus ?? !settings.freeSolo) && !recent.current.clicked;
    if (selects && element.selectionStart === element.selectionEnd) element.select();
    recent.current.clicked = true;
  }

  function onRootMouseDown(event: MouseEvent): void {
    const target = event.target as Element;
    if (target !== input.current && target.id !== id && contains(event.currentTarget, target)) keepFocus(event);
  }

  function onRootBlur(event: FocusEvent): void {
    if (model.focusedTag >= 0 && !contains(event.currentTarget, event.relatedTarget)) {
      commit(event, { type: 'focusTag', index: -1 });
    }
  }

  function onOptionMouseMove(event: MouseEvent): void {
    const index = indexOf(event);
    if (index !== highlighter.index && canHighlight(model, index)) highlight(event, index, 'mouse');
  }

  function onOptionTouchStart(event: SyntheticEvent): void {
    recent.current.touched = true;
    if (canHighlight(model, indexOf(event))) highlight(event, indexOf(event), 'touch');
  }

  function onOptionClick(event: MouseEvent): void {
    const gesture = { touch: recent.current.touched, keepOpen: event.ctrlKey || event.metaKey };
    recent.current.touched = false;
    const index = indexOf(event);
    if (index in options) apply(event, choose(model, { option: options[index] }, 'selectOption', gesture));
  }

  function onListboxMouseLeave(event: MouseEvent): void {
    if (highlighter.index >= 0 && highlighter.current.reason === 'mouse') highlight(event, -1, 'mouse');
  }

  function onClear(event: MouseEvent): void {
    recent.current.cleared = true;
    apply(event, clear(model));
  }

  const toggle = (event: SyntheticEvent): void => apply(event, toggleList(model));
  const expanded = options.length > 0;
  // With tags the input is empty although there is a value, and the browser would refuse the form.
  const filledByTags = hasTags(settings) && items.length > 0;

  const getInputProps = (external?: object): object =>
    mergeInto(
      {
        id,
        ref: input,
        role: 'combobox',
        value: inputValue,
        disabled: settings.disabled,
        'aria-autocomplete': settings.autoComplete ? 'both' : 'list',
        'aria-controls': expanded ? `${id}-listbox` : undefined,
        'aria-expanded': expanded,
        autoCapitalize: 'none',
        autoComplete: 'off',
        spellCheck: 'false',
        ...(settings.readOnly && { readOnly: true }),
        ...(settings.required && { required: true, 'aria-required': true }),
        ...(filledByTags && { required: false }),
        onBlur: onInputBlur,
        onChange: (event: ChangeEvent<HTMLInputElement>) => apply(event, typeText(model, event.target.value)),
        onFocus: onInputFocus,
        onMouseDown(event: MouseEvent) {
          if (!settings.disabled && !event.button && (!inputValue || !model.open)) toggle(event);
        },
      },
      external,
    );

  function getRootProps(external?: { onKeyDown?: typeof onKeyDown }): object {
    const own = {
      onBlur: onRootBlur,
      onClick: onRootClick,
      onMouseDown: onRootMouseDown,
      onCompositionStart: () => void (recent.current.composing = true),
      onCompositionEnd: () => void (recent.current.composing = false),
    };
    return Object.assign(mergeInto(own, external), {
      // Not merged, because a handler on the input may cancel this one too.
      onKeyDown(event: KeyboardEvent<HTMLElement>) {
        external?.onKeyDown?.(event);
        onKeyDown(event);
      },
    });
  }

  const getListboxProps = (external?: object): object =>
    mergeInto(
      {
        id: `${id}-listbox`,
        ref: highlighter.attach,
        role: 'listbox',
        'aria-labelledby': `${id}-label`,
        'aria-multiselectable': settings.multiple || undefined,
        onMouseDown: keepFocus,
        onScroll: highlighter.onScroll,
        ...(settings.resetHighlightOnMouseLeave && { onMouseLeave: onListboxMouseLeave }),
      },
      external,
    );

  const getOptionProps = (index: number, option: unknown = options[index]): AutocompleteOptionProps => ({
    key: settings.getOptionKey?.(option) ?? labelOf(settings, option),
    id: `${id}-option-${index}`,
    role: 'option',
    tabIndex: -1,
    [OPTION_INDEX]: index,
    'aria-disabled': isDisabled(settings, option),
    'aria-selected': isSelected(model, option),
    onClick: onOptionClick,
    onMouseMove: onOptionMouseMove,
    onTouchStart: onOptionTouchStart,
  });

  function getHiddenInputs(): object[] {
    const { name, disabled } = settings;
    const values = items.map((item) => (settings.getOptionValue ? String(item) : labelOf(settings, item)));
    if (!settings.multiple && values.length === 0) values.push('');
    return name ? values.map((text) => ({ type: 'hidden', name, disabled, value: text })) : [];
  }

  return {
    id,
    value,
    inputValue,
    open: isShowing(model),
    focused: inputFocused || model.focusedTag >= 0,
    focusedTag: model.focusedTag,
    dirty: items.length > 0 || Boolean(settings.freeSolo && inputValue),
    options,
    groups,
    highlight: highlighter,
    getOptionLabel: (option) => labelOf(settings, option),
    getOptionFromValue,
    removeTag: (event, index) => apply(event, removeItem(model, index)),
    getRootProps,
    getLabelProps: (external) => mergeInto({ id: `${id}-label`, htmlFor: id }, external),
    getInputProps,
    getClearProps: (external) => mergeInto({ tabIndex: -1, type: 'button', onClick: onClear }, external),
    getToggleProps: (external) => mergeInto({ tabIndex: -1, type: 'button', onClick: toggle }, external),
    getListboxProps,
    getOptionProps,
    getTagProps: (index) => ({ 'data-item-index': index, tabIndex: -1 }),
    getHiddenInputs,
  } as UseAutocompleteResult<unknown, unknown>;
}
