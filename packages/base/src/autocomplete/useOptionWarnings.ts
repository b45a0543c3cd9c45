'use client';
import { useEffect, useRef, useState } from 'react';
import { describeValue } from '../primitives/describeValue';
import { useWarning, warnOnce } from '../primitives/warn';
import type { AutocompleteGroup } from './filterOptions';
import { matches, nameOf, type Model } from './model';

function splitGroup(groups: AutocompleteGroup<unknown>[] = []): AutocompleteGroup<unknown> | undefined {
  const names = new Set<string>();
  return groups.find(({ group }) => names.size === names.add(group).size);
}

/** Development warnings about the value and the options. */
export function useOptionWarnings(model: Model, value: unknown, groups?: AutocompleteGroup<unknown>[]): void {
  const { settings, items, options: shown } = model;
  const { options, freeSolo, loading } = settings;
  const name = nameOf(settings);

  // An item is judged once: a search on a server may later take it out of the options.
  const [judged] = useState(() => new Set<string>());
  const offered = useRef(shown);
  useEffect(() => {
    // What a filter added, such as an option to create, was on show when it was chosen.
    const candidates = [options, offered.current];
    offered.current = shown;
    if (freeSolo || loading || options.length === 0) return;
    const missing = items.flatMap((item) => {
      const text = describeValue(item);
      if (judged.has(text)) return [];
      judged.add(text);
      return candidates.some((list) => list.some((option) => matches(settings, option, item))) ? [] : [text];
    });
    if (missing.length === 0) return;
    warnOnce(
      name,
      `has a value that is not among its options: ${missing.join(', ')}. ` +
        'Add it to `options`, pass `isOptionEqualToValue` if it is a copy of one, or use null or [] for no value.',
    );
  });

  useWarning(
    name,
    settings.multiple &&
      value !== null &&
      value !== undefined &&
      !Array.isArray(value) &&
      `is \`multiple\`, but its value is ${describeValue(value)}. Pass an array.`,
  );
  const split = splitGroup(groups);
  useWarning(name, split && `shows the group "${split.group}" more than once. Sort \`options\` by \`groupBy\`.`);
}
