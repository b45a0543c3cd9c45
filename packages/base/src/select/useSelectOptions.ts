'use client';
import { useRef, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { hasValue } from '../formControl';
import { useCollection } from '../primitives/collection';
import { warnOnce } from '../primitives/warn';
import type { SelectContextValue, SelectOption, UseSelectResult } from './select.types';
import { selectProblem } from './selectProblem';
import { hasOptionFor, includesValue, textOf, valuesOf, type SelectState } from './selectState';

interface SelectOptions extends Pick<UseSelectResult, 'needsOptions' | 'selectedOptions'> {
  collection: SelectContextValue['collection'];
  /** The options that are known or mounted. */
  current: () => SelectOption[];
  /** Has every option mounted first. Call it from an event handler only. */
  all: () => SelectOption[];
}

const NONE: readonly SelectOption[] = [];
const subscribeToNothing = (): (() => void) => () => {};
const onServer = (): boolean => false;

/** Joins the options that a select is told of with those that mount below it, and finds the chosen ones. */
export function useSelectOptions(
  state: SelectState,
  known: readonly SelectOption[] = NONE,
  displayEmpty = false,
): SelectOptions {
  const values = valuesOf(state);
  const isChosen = ({ value }: SelectOption): boolean => includesValue(values, value);
  const chosen = known.filter(isChosen);
  const lacksLabel = values.some((value) => (displayEmpty || hasValue(value)) && !hasOptionFor(chosen, value));
  // Options report from effects, so there is nothing to gain from mounting them until hydration is over.
  const searching = useSyncExternalStore(subscribeToNothing, () => lacksLabel, onServer);
  const [needsAll, setNeedsAll] = useState(false);
  const [found, setFound] = useState(NONE);
  const last = useRef<{ found: typeof found; problem?: string | undefined }>({ found });

  const collection = useCollection<SelectOption & { text: string }>(() => {
    const next = searching ? mounted().filter(isChosen) : NONE;
    // A label made of elements may be new on each render, that which shows it included: there only its text counts.
    const isEcho = last.current.found !== found;
    last.current.found = found;
    const isShown = ({ label, value }: SelectOption, index: number): boolean =>
      Object.is(value, found[index].value) &&
      (isEcho ? textOf(label) === textOf(found[index].label) : label === found[index].label);
    if (next.length !== found.length || !next.every(isShown)) setFound(next);

    if (process.env.NODE_ENV !== 'production' && searching === lacksLabel) {
      const problem = selectProblem(state, current());
      if (problem && !last.current.problem) warnOnce('Select', problem);
      last.current.problem = problem;
    }
  });

  function mounted(): SelectOption[] {
    return collection
      .items()
      .filter(({ data }) => !hasOptionFor(known, data.value))
      .map(({ data, element }) => ({ ...data, label: data.label ?? element.textContent }));
  }

  const current = (): SelectOption[] => [...known, ...mounted()];

  return {
    all() {
      if (!needsAll && known !== NONE) flushSync(() => setNeedsAll(true));
      return current();
    },
    collection,
    current,
    needsOptions: searching || needsAll,
    selectedOptions: lacksLabel ? [...chosen, ...found.filter(isChosen)] : chosen,
  };
}
