'use client';
import { useContext, type HTMLAttributes, type Ref } from 'react';
import { activateOnKeyDown, activateOnKeyUp } from '../button/keyboardActivation';
import { useCollectionItem } from '../primitives/collection';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { SelectOption } from './select.types';
import { SelectContext } from './SelectContext';
import { textOf } from './selectState';

export type OptionRootProps = Pick<
  HTMLAttributes<Element>,
  'aria-disabled' | 'aria-selected' | 'onClick' | 'onKeyDown' | 'onKeyUp' | 'role' | 'tabIndex'
> & { ref: Ref<never> };

export interface UseOptionResult {
  /** Props for the option. It holds no highlight of its own: style `:focus`. */
  getOptionProps: PropGetter<OptionRootProps>;
  /** Whether the option is chosen. */
  selected: boolean;
}

/** An option of the nearest select. Without a `label`, the closed select shows the element's text. */
export function useOption(option: SelectOption): UseOptionResult {
  const select = useContext(SelectContext);
  if (!select) {
    throw new Error(
      "Lamella: useOption found no select. Put it inside a SelectContext.Provider with useSelect's `context`.",
    );
  }
  // The collection takes note of a change in a text, and not of one in an element.
  const ref = useCollectionItem(select.collection, { ...option, text: textOf(option.label) });

  function getOptionProps(external?: object): object {
    const own = {
      ref,
      tabIndex: -1,
      'aria-disabled': option.disabled || undefined,
      onKeyDown: activateOnKeyDown,
      onKeyUp: activateOnKeyUp,
    };
    return select!.getOptionProps(option, mergeInto(own, external));
  }

  return {
    getOptionProps: getOptionProps as UseOptionResult['getOptionProps'],
    selected: select.isSelected(option.value),
  };
}
