'use client';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type SyntheticEvent } from 'react';
import { useChoice, type ChoiceItemData } from '../choice';
import type { CollectionItem } from '../primitives/collection';
import { useControlled } from '../primitives/controlled';
import { activeElement } from '../primitives/dom';
import { useEventCallback } from '../primitives/effects';
import { listMoveOf, moveInList } from '../primitives/listNavigation';
import { mergeInto, type MergedProps, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { warnOnce } from '../primitives/warn';
import { isRtl } from '../primitives/dom';
import type { TabsChangeReason, TabsContextValue } from './TabsContext';
import { entryOf, idOf, mismatchMessage } from './tabsState';

export interface UseTabsOptions<Value> {
  /** The selected tab's value at first, while uncontrolled. The default is false, for none. */
  defaultValue?: Value | false | undefined;
  /** Gives each tab an id and points it at the panel from `getPanelProps`. The default is true. */
  linkPanels?: boolean | undefined;
  /** Called when the user picks a tab that is not selected. */
  onChange?: ((event: SyntheticEvent, value: Value, reason: TabsChangeReason) => void) | undefined;
  /** Which arrows move between the tabs. The default is `horizontal`. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** Whether it runs from right to left where no `dir` attribute says. The default is its CSS direction. */
  rtl?: boolean | undefined;
  /** Selects a tab as soon as it has focus. */
  selectionFollowsFocus?: boolean | undefined;
  /** The selected tab's value, or false for none, if the parent controls it. */
  value?: Value | false | undefined;
}

export interface TabsListProps {
  'aria-orientation': 'vertical' | undefined;
  onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  role: 'tablist';
}

export interface TabsPanelProps {
  'aria-labelledby': string | undefined;
  hidden: boolean;
  id: string | undefined;
  role: 'tabpanel';
  tabIndex: number;
}

export interface UseTabsResult<Value> {
  /** The value for `TabsContext.Provider`. */
  context: TabsContextValue;
  /** Props for the element around the tabs. Name it with `aria-label` or `aria-labelledby`. */
  getListProps: PropGetter<TabsListProps>;
  /** Props for the panel of the tab with this value. */
  getPanelProps: <External extends object = Record<never, never>>(
    value: Value,
    external?: External,
  ) => MergedProps<TabsPanelProps, External>;
  /** The index of the first tab in a seat; see `useTab`. */
  indexOfSeat: (seat: number) => number;
  /** Which way the tabs run. */
  orientation: 'horizontal' | 'vertical';
  /** The `rtl` option. */
  rtl: boolean | undefined;
  /** The selected tab's value, or false. */
  value: Value | false;
}

const cannotTakeFocus = ({ data, element }: CollectionItem<ChoiceItemData>): boolean =>
  data.disabled || element.getAttribute('aria-disabled') === 'true' || element.checkVisibility?.() === false;

/** A list of tabs with one tab stop. The arrows, Home and End move focus, and Enter or Space selects. */
export function useTabs<Value = unknown>(options: UseTabsOptions<Value> = {}): UseTabsResult<Value> {
  const { defaultValue = false, linkPanels = true, onChange, orientation = 'horizontal', rtl } = options;
  const { selectionFollowsFocus = false } = options;
  const [value, setValue] = useControlled<Value | false>({
    controlled: options.value,
    default: defaultValue,
    name: 'Tabs',
  });
  const id = useId();
  const idPrefix = linkPanels ? id : undefined;

  const [entry, setEntry] = useState<string>();
  const lastProblem = useRef<string>(undefined);
  const { choice, indexOfSeat } = useChoice(value, (items) => {
    const tabs = items.map(({ data }) => data);
    const nextEntry = entryOf(tabs);
    if (nextEntry !== entry) setEntry(nextEntry);
    if (process.env.NODE_ENV !== 'production') {
      const problem = mismatchMessage(tabs, value);
      if (problem && problem !== lastProblem.current) warnOnce('Tabs', problem);
      lastProblem.current = problem;
    }
  });

  const select = useEventCallback((event: SyntheticEvent, next: unknown, reason: TabsChangeReason) => {
    setValue(() => next as Value);
    onChange?.(event, next as Value, reason);
  });
  const context = useMemo(
    () => ({ choice, entry, idPrefix, select, selectionFollowsFocus }),
    [choice, entry, idPrefix, select, selectionFollowsFocus],
  );

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const list = event.currentTarget;
    const move = !event.shiftKey && listMoveOf(event, { orientation, rtl: isRtl(list, rtl) });
    if (!move) return;
    const items = choice.collection.items();
    const focused = activeElement(list);
    const from = items.findIndex(({ element }) => element === focused);
    // A field or button inside the list keeps its own keys.
    if (from < 0) return;
    event.preventDefault();
    moveInList(items, from, move, { skip: cannotTakeFocus })?.element.focus();
  }

  const getListProps = (external?: object) =>
    mergeInto(
      { 'aria-orientation': orientation === 'vertical' ? orientation : undefined, onKeyDown, role: 'tablist' },
      external,
    );

  return {
    context,
    getListProps: getListProps as PropGetter<TabsListProps>,
    getPanelProps(panelValue, external) {
      const own: TabsPanelProps = {
        'aria-labelledby': idPrefix && idOf(idPrefix, 'tab', panelValue),
        hidden: panelValue !== value,
        id: idPrefix && idOf(idPrefix, 'panel', panelValue),
        role: 'tabpanel',
        tabIndex: 0,
      };
      return mergeInto(own, external);
    },
    indexOfSeat,
    orientation,
    rtl,
    value,
  };
}
