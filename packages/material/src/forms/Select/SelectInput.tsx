'use client';
import { hasValue } from '@lamella/base/formControl';
import { mergeProps } from '@lamella/base/mergeProps';
import { mergeRefs } from '@lamella/base/refs';
import { useSelect, type UseSelectResult } from '@lamella/base/select';
import {
  createElement,
  forwardRef,
  Fragment,
  useImperativeHandle,
  useState,
  type FocusEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { ArrowDropDownIcon } from '../../data-display/icons/ArrowDropDownIcon';
import type { Render } from '../../engine/defineComponent';
import { blankLine } from '../blankLine';
import { changeEvent, elementOf, withTarget } from './changeEvent';
import { readOptions } from './readOptions';
import type { BaseSelectProps, SelectChangeEvent, SelectOwnerState } from './Select.types';
import { SelectMenu } from './SelectMenu';
import { isEmpty, SelectFocusSourceProvider } from './selectUtils';
import { WrappedOptions } from './WrappedOptions';

interface SelectInputProps extends Omit<BaseSelectProps, 'ref'> {
  ownerState?: unknown;
  /** The Select's renderer, so that its slots need no second reading of the theme. */
  parts: Render<SelectOwnerState, 'icon' | 'nativeInput'>;
}

interface SelectHandle {
  focus: () => void;
  node: HTMLInputElement | null;
  value: unknown;
}

// prettier-ignore
const NOT_FOR_THE_INPUT = new Set([
  'aria-describedby', 'aria-label', 'autoFocus', 'autoWidth', 'children', 'classes', 'className', 'defaultOpen',
  'defaultValue', 'displayEmpty', 'IconComponent', 'inputRef', 'labelId', 'MenuProps', 'multiple', 'onBlur', 'onChange',
  'onClose', 'onFocus', 'onKeyDown', 'onKeyUp', 'onMouseDown', 'onOpen', 'open', 'ownerState', 'parts', 'readOnly',
  'renderValue', 'SelectDisplayProps', 'tabIndex', 'type', 'value', 'variant',
]);

function inputAttributes(props: SelectInputProps): object {
  const attributes: Record<string, unknown> = { className: undefined };
  for (const name in props) if (!NOT_FOR_THE_INPUT.has(name)) attributes[name] = props[name as 'id'];
  return attributes;
}

function triggerAttributes(props: SelectInputProps, { open, value }: UseSelectResult<unknown, boolean>): object {
  const { labelId, name, SelectDisplayProps: display } = props;
  const id = display?.id || (name ? `mui-component-select-${name}` : undefined);
  const own = {
    'aria-describedby': props['aria-describedby'],
    'aria-invalid': props['aria-invalid'] || undefined,
    'aria-label': props['aria-label'],
    'aria-labelledby': [labelId, id].filter(Boolean).join(' ') || undefined,
    className: props.className,
    // While the focus is in the list, the field still has it.
    onBlur: (event: FocusEvent) => open || props.onBlur?.(withTarget(event, name, value) as never),
    onFocus: props.onFocus,
    onKeyDown: props.onKeyDown,
    onKeyUp: props.onKeyUp,
    onMouseDown: props.onMouseDown,
    ...(props.tabIndex !== undefined && { tabIndex: props.tabIndex }),
  };
  return Object.assign(mergeProps(own, display), { id });
}

function shownValue(props: SelectInputProps, { selectedOptions, value }: UseSelectResult<unknown, boolean>): ReactNode {
  if (!hasValue(value) && !props.displayEmpty) return null;
  if (props.renderValue) return props.renderValue(value);
  if (!props.multiple || selectedOptions.length === 0) return selectedOptions.at(-1)?.label;
  return createElement(Fragment, null, ...selectedOptions.flatMap(({ label }) => [', ', label]).slice(1));
}

/** The value, the hidden input, the arrow and the list of a Select, as an `inputComponent`. */
export const SelectInput = forwardRef<SelectHandle, SelectInputProps>(function SelectInput(props, ref) {
  const { children, MenuProps, name, parts } = props;
  const { options, wrappers } = readOptions(children);
  // Undefined until the list first opens, and null if the user did not open it.
  const [openedBy, setOpenedBy] = useState<'keyboard' | 'mouse' | null>();
  const select = useSelect<unknown, boolean>({
    autoFocus: props.autoFocus,
    defaultOpen: props.defaultOpen,
    defaultValue: props.defaultValue,
    disabled: props.disabled,
    displayEmpty: props.displayEmpty && !props.renderValue,
    labelId: props.labelId,
    modal: true,
    multiple: props.multiple,
    name,
    onChange: (value, details) =>
      props.onChange?.(changeEvent(details, name, value) as SelectChangeEvent<unknown>, elementOf(details, children)),
    onOpenChange(open, reason, event) {
      if (open) setOpenedBy(reason === 'triggerPress' ? 'mouse' : 'keyboard');
      (open ? props.onOpen : props.onClose)?.(event as SyntheticEvent);
    },
    open: props.open,
    options,
    readOnly: props.readOnly,
    required: props.required,
    value: props.value,
  });
  const { inputRef, open, triggerRef, value } = select;
  if (open && openedBy === undefined) setOpenedBy(null);

  // Each new handle also tells the input around it whether there is a value, so that the label follows.
  useImperativeHandle(
    mergeRefs<SelectHandle>(ref, props.inputRef),
    () => ({ focus: () => triggerRef.current?.focus(), node: inputRef.current, value: value ?? '' }),
    [inputRef, triggerRef, value],
  );

  const shown = shownValue(props, select);
  return (
    <>
      <div {...select.getTriggerProps(triggerAttributes(props, select))}>{isEmpty(shown) ? blankLine : shown}</div>
      {parts.nativeInput(select.getHiddenInputProps(inputAttributes(props)))}
      {(open ? parts.with({ open }) : parts).icon({ as: props.IconComponent ?? ArrowDropDownIcon })}
      {select.needsOptions && wrappers.length > 0 && (
        <WrappedOptions collection={select.context.collection} wrappers={wrappers} />
      )}
      {(openedBy !== undefined || MenuProps?.keepMounted || MenuProps?.open) && (
        <SelectFocusSourceProvider value={openedBy ?? null}>
          <SelectMenu autoWidth={props.autoWidth} menuProps={MenuProps} name={name} select={select}>
            {children}
          </SelectMenu>
        </SelectFocusSourceProvider>
      )}
    </>
  );
});
