'use client';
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
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const [optionWindow] = useState(() => new OptionWindow(highlight, renderAgain));

  const run = optionWindow.runIn(count);
  const { first, last } = run;
  const indexes = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  // `aria-activedescendant` must name an element, so the highlighted option waits out of sight beside the run.
  const pinned = highlight.index;
  if (pinned >= 0 && pinned < first) indexes.unshift(pinned);
  else if (pinned > last && pinned < count) indexes.push(pinned);

  useLayoutEffectOnClient(() => optionWindow.stopWatching, [optionWindow]);
  useLayoutEffectOnClient(() => {
    const settle = (): void => optionWindow.settle(run, Boolean(groups));
    settle();
    highlight.paint();
    return highlight.delegateScrolling((index) => {
      optionWindow.aimAt(index);
      if (index >= 0 && !indexes.includes(index)) renderAgain();
      settle();
    });
  });

  const heights = optionWindow.spacerHeights(run);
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
