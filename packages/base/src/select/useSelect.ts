'use client';
import {
  useEffect,
  useId,
  useRef,
  type ChangeEvent,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { useAutoFocus } from '../primitives/autoFocus';
import { useControlled } from '../primitives/controlled';
import { isComposing } from '../primitives/dom';
import { useLatest, useLayoutEffectOnClient } from '../primitives/effects';
import { onFormReset } from '../primitives/formReset';
import { joinCleanups, listen } from '../primitives/listen';
import { mergeInto, skipBuiltInHandler } from '../primitives/mergeProps/mergeProps';
import { isTypeaheadKey, type TypeaheadQuery } from '../primitives/typeahead';
import { typeKey } from '../primitives/typeahead/typeKey';
import { watchProperty } from '../primitives/watchProperty';
import type { SelectOpenChangeReason, SelectOption, UseSelectOptions, UseSelectResult } from './select.types';
import {
  changeForAutofill,
  changeForOption,
  formText,
  includesValue,
  isSameSelectValue,
  opensList,
  textOf,
  valueForText,
  valuesOf,
  type SelectChange,
} from './selectState';
import { useSelectOptions } from './useSelectOptions';

// It keeps a box under the trigger, for the browser's validation message to point at.
const UNSEEN: CSSProperties = { position: 'absolute', left: 0, bottom: 0, opacity: 0, pointerEvents: 'none' };

// An option may be given its props twice, by itself and through a wrapper, and is still chosen once.
const handledClicks = new WeakSet<Event>();

/** A `label` element focuses form controls only, and the trigger is none. */
function useLabelFocus(triggerRef: RefObject<HTMLElement | null>, labelId: string | undefined): void {
  useEffect(() => {
    const trigger = triggerRef.current;
    const label = labelId && (trigger?.getRootNode() as Document | undefined)?.getElementById?.(labelId);
    if (!label) return undefined;
    return listen(label, 'click', () => label.ownerDocument.getSelection()?.isCollapsed !== false && trigger?.focus());
  }, [triggerRef, labelId]);
}

/** A select-only combobox: its value, its open state, the trigger's keys, and its part in a form. */
export function useSelect<Value = unknown, Multiple extends boolean = false>(
  options?: UseSelectOptions<Value, Multiple>,
): UseSelectResult<Value, Multiple>;
export function useSelect(options: UseSelectOptions<unknown, boolean> = {}): UseSelectResult<unknown, boolean> {
  const { disabled, labelId, multiple = false, name, readOnly, required } = options;
  const defaultValue = options.defaultValue ?? (multiple ? [] : options.defaultValue);
  const [value, setValue] = useControlled({ controlled: options.value, default: defaultValue, name: 'Select' });
  const [open, setOpen] = useControlled({
    controlled: options.open,
    default: options.defaultOpen ?? false,
    name: 'Select',
    state: 'open',
  });
  const state = { multiple, value };
  const list = useSelectOptions(state, options.options, options.displayEmpty);
  const listId = useId();
  const triggerRef = useRef<HTMLElement>(null);
  const inputRef = useRef<HTMLInputElement>(null);
  const query = useRef<TypeaheadQuery>(undefined);
  const isMouseOnly = useRef(false);
  useAutoFocus(triggerRef, options.autoFocus);
  useLabelFocus(triggerRef, labelId);

  // Form libraries assign to the input as soon as they get their ref, which is before passive effects run.
  const latest = useLatest({ defaultValue, list, multiple });
  const keepsValue = options.value === undefined;
  useLayoutEffectOnClient(() => {
    const input = inputRef.current;
    if (!input || !keepsValue) return undefined;
    return joinCleanups(
      onFormReset(input, () => setValue(latest.current.defaultValue)),
      watchProperty(input, 'value', () => {
        const { list, multiple } = latest.current;
        const text = input.value;
        setValue((before: unknown) => valueForText({ multiple, value: before }, list.current(), text));
      }),
    );
  }, [keepsValue, latest, setValue]);

  function changeOpen(next: boolean, reason: SelectOpenChangeReason, event: Event | SyntheticEvent): void {
    if (next === open) return;
    isMouseOnly.current = next && reason === 'triggerPress';
    setOpen(next);
    options.onOpenChange?.(next, reason, event);
  }

  function apply(change: SelectChange | undefined, event: SyntheticEvent): void {
    if (!change) return;
    setValue(() => change.value);
    options.onChange?.(change.value, { event, option: change.option, reason: change.reason });
  }

  function choose(option: SelectOption, event: MouseEvent): void {
    if (option.disabled || handledClicks.has(event.nativeEvent)) return;
    handledClicks.add(event.nativeEvent);
    if (!readOnly) apply(changeForOption(state, option, 'optionClick'), event);
    if (!multiple) changeOpen(false, 'optionClick', event);
  }

  function onMouseDown(event: MouseEvent): void {
    if (event.button !== 0 || disabled || readOnly) return;
    // The browser would focus the trigger after the list has taken the focus.
    event.preventDefault();
    triggerRef.current?.focus();
    changeOpen(options.modal || !open, 'triggerPress', event);
  }

  /** Chooses by the start of a label, as a native select does while closed. Returns whether a label starts so. */
  function type(event: KeyboardEvent): boolean {
    if (event.key === ' ' && !query.current) return false;
    const all = list.all();
    const from = all.findIndex((option) => isSameSelectValue(option.value, value));
    const match = typeKey(query, event.key, all, from, (option) =>
      option.disabled ? undefined : textOf(option.label),
    );
    apply(changeForOption(state, match, 'typeahead'), event);
    return match !== undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (disabled || readOnly || isComposing(event)) return;
    const types = !open && !multiple && event.target === event.currentTarget && isTypeaheadKey(event);
    if (types && type(event)) {
      event.preventDefault();
    } else if (opensList(event.key)) {
      event.preventDefault();
      changeOpen(true, 'triggerKeyDown', event);
    }
  }

  function onAutofill(event: ChangeEvent<HTMLInputElement>): void {
    const input = event.target;
    const text = input.value;
    const change = changeForAutofill(state, list.all(), text);
    // Handlers read the event's target, which may hold a label, or the old value if the options had to be mounted.
    if (change) input.value = formText(change.value);
    apply(change, event);
  }

  // Browsers never saw the mouse move the focus, so they take it for the keyboard's. A button would show its ring.
  const onOptionFocus = (event: SyntheticEvent): void => void (isMouseOnly.current && skipBuiltInHandler(event));
  const onKeyDownCapture = (): void => void (isMouseOnly.current = false);
  const isSelected = (one: unknown): boolean => includesValue(valuesOf(state), one);

  return {
    close: (reason, event) => changeOpen(false, reason, event),
    context: {
      collection: list.collection,
      getOptionProps(option, external) {
        const onClick = (event: MouseEvent): void => choose(option, event);
        const own = { role: 'option', 'aria-selected': isSelected(option.value), onClick, onFocus: onOptionFocus };
        return mergeInto(own, external);
      },
      isSelected,
    },
    getHiddenInputProps: (external) =>
      mergeInto(
        {
          ref: inputRef,
          'aria-hidden': true,
          disabled,
          name,
          onChange: onAutofill,
          onFocus: () => triggerRef.current?.focus(),
          required,
          // A class of the caller's takes the place of these styles.
          style: external && 'className' in external ? undefined : UNSEEN,
          tabIndex: -1,
          value: formText(value),
        },
        external,
      ),
    getListboxProps: (external) =>
      mergeInto(
        {
          id: listId,
          role: 'listbox',
          'aria-labelledby': labelId,
          'aria-multiselectable': multiple || undefined,
          onKeyDownCapture,
        },
        external,
      ),
    getTriggerProps: (external) =>
      mergeInto(
        {
          ref: triggerRef as RefObject<never>,
          role: 'combobox',
          tabIndex: disabled ? undefined : 0,
          'aria-controls': open ? listId : undefined,
          'aria-disabled': disabled || undefined,
          'aria-expanded': open,
          'aria-haspopup': 'listbox' as const,
          'aria-labelledby': labelId,
          'aria-required': required || undefined,
          onKeyDown,
          onMouseDown,
        },
        external,
      ),
    inputRef,
    needsOptions: list.needsOptions,
    open,
    selectedOptions: list.selectedOptions,
    triggerRef,
    value,
  };
}
