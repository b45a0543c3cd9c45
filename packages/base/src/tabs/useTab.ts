'use client';
import { useContext, type Ref, type SyntheticEvent } from 'react';
import { useChoiceItem, type UseChoiceItemOptions } from '../choice';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { TabsContext, type TabsChangeReason } from './TabsContext';
import { idOf } from './tabsState';

export interface UseTabOptions extends UseChoiceItemOptions {
  /** Called in place of the list's `onChange` when the user picks this tab. */
  onChange?: ((event: SyntheticEvent, value: unknown, reason: TabsChangeReason) => void) | undefined;
  /** Selects the tab as soon as it has focus. The default is the list's. */
  selectionFollowsFocus?: boolean | undefined;
}

export interface TabRootProps {
  'aria-controls'?: string;
  'aria-selected': boolean;
  disabled?: true;
  id?: string;
  onClick: (event: SyntheticEvent) => void;
  onFocus?: (event: SyntheticEvent) => void;
  ref: Ref<never>;
  role: 'tab';
  tabIndex: number;
}

export interface UseTabResult {
  /** Props for a `<button>`. For another element, pass them through `useButton`'s getter. */
  getRootProps: PropGetter<TabRootProps>;
  /** Whether its panel is the one on show. */
  selected: boolean;
}

/** A tab, at any depth inside a `TabsContext`. */
export function useTab(options: UseTabOptions = {}): UseTabResult {
  const tabs = useContext(TabsContext);
  const { disabled, onChange = tabs?.select, selectionFollowsFocus = tabs?.selectionFollowsFocus } = options;
  const { id, ref, selected, value } = useChoiceItem(tabs?.choice, options);
  // On a server the list has not met its tabs, so the first seat stands in.
  const isEntry = tabs?.entry ? tabs.entry === id : tabs?.choice.value === false && options.seat === 0;

  const selectBy = (reason: TabsChangeReason) => (event: SyntheticEvent) => {
    if (!selected && !disabled) onChange?.(event, value, reason);
  };

  function getRootProps(external?: object): TabRootProps {
    const own: TabRootProps = {
      'aria-selected': selected,
      onClick: selectBy('click'),
      ref: ref as Ref<never>,
      role: 'tab',
      tabIndex: !disabled && (selected || isEntry) ? 0 : -1,
    };
    if (disabled) own.disabled = true;
    if (selectionFollowsFocus) own.onFocus = selectBy('focus');
    if (tabs?.idPrefix && value !== undefined) {
      own.id = idOf(tabs.idPrefix, 'tab', value);
      own['aria-controls'] = idOf(tabs.idPrefix, 'panel', value);
    }
    return mergeInto(own, external);
  }

  return { getRootProps: getRootProps as UseTabResult['getRootProps'], selected };
}
