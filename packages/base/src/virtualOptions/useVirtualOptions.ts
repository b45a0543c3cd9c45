'use client';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useReducer, useState, type CSSProperties, type RefCallback } from 'react';
import type { AutocompleteOptionProps, UseAutocompleteResult } from '../autocomplete';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { OptionWindow } from './OptionWindow';

export interface VirtualSpacerProps {
  ref: RefCallback<HTMLElement>;
  role: 'presentation';
  'aria-hidden': true;
  style: CSSProperties;
}

export interface VirtualGroup {
  key: number;
  group: string;
  /** The indexes of the group's options to render. */
  indexes: number[];
}

export interface UseVirtualOptionsResult {
  /** The indexes of the options to render: those in or near view, and the highlighted one. */
  indexes: number[];
  /** The same indexes by group, with `groupBy`. */
  groups: VirtualGroup[] | undefined;
  /** Props for an empty element before the options. It must be a child of the listbox. */
  startSpacerProps: VirtualSpacerProps;
  /** Props for an empty element after the options. */
  endSpacerProps: VirtualSpacerProps;
  /** The autocomplete's props for an option, with its place in the whole list. */
  getOptionProps: (index: number) => AutocompleteOptionProps & { 'aria-posinset': number; 'aria-setsize': number };
}

const OVERSCAN = 8;

const spacerProps = (ref: RefCallback<HTMLElement>, height: number): VirtualSpacerProps => ({
  ref,
  role: 'presentation',
  'aria-hidden': true,
  style: { display: 'block', flex: 'none', height, minHeight: 0, margin: 0, padding: 0, border: 0 },
});

/**
 * Picks the few options of a long `useAutocomplete` list that need to be in the DOM.
 * Call it in a component inside the listbox, so that scrolling renders only that component.
 */
export function useVirtualOptions<Option>(
  autocomplete: Pick<UseAutocompleteResult<Option>, 'getOptionProps' | 'groups' | 'highlight' | 'options'>,
): UseVirtualOptionsResult {
  const { highlight, groups } = autocomplete;
  const count = autocomplete.options.length;
  const [optionWindow] = useState(() => new OptionWindow(highlight));
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const list = useVirtualizer({ ...optionWindow.options, count, overscan: OVERSCAN, useFlushSync: false });

  const indexes = list.getVirtualItems().map(({ index }) => index);
  const [first = 0, last = -1] = [indexes[0], indexes.at(-1)];
  // `aria-activedescendant` must name an element, so the highlighted option waits out of sight beside the run.
  const pinned = highlight.index;
  if (pinned >= 0 && pinned < first) indexes.unshift(pinned);
  else if (pinned > last && pinned < count) indexes.push(pinned);

  useLayoutEffectOnClient(() => {
    const settle = (): void => optionWindow.settle(list, first, last, Boolean(groups));
    // `settle` holds the options still as sizes change, and the browser would do it a second time.
    list.scrollElement?.style.setProperty('overflow-anchor', 'none');
    settle();
    highlight.paint();
    return highlight.delegateScrolling((index) => {
      optionWindow.aimAt(index);
      if (index >= 0 && !indexes.includes(index)) renderAgain();
      settle();
    });
  });

  const heights = optionWindow.spacerHeights(list, first, last);
  return {
    indexes,
    groups: groups?.flatMap(({ key, group, index: start, options }) => {
      const end = start + options.length;
      if (end <= indexes[0] || start > indexes.at(-1)!) return [];
      const own = indexes.filter((index) => index >= start && index < end);
      return own.length > 0 ? [{ key, group, indexes: own }] : [];
    }),
    startSpacerProps: spacerProps(optionWindow.startRef, heights.start),
    endSpacerProps: spacerProps(optionWindow.endRef, heights.end),
    getOptionProps(index) {
      const props = autocomplete.getOptionProps(index);
      // Labels repeat in a long list, and a repeated key would strand elements as the run moves.
      return { ...props, key: `${index}-${props.key}`, 'aria-posinset': index + 1, 'aria-setsize': count };
    },
  };
}
