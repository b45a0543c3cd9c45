'use client';
import { useEffect, useRef, useState, type FocusEventHandler, type RefObject } from 'react';
import { useLatest } from '../effects';
import { mergeInto, type PropGetter } from '../mergeProps/mergeProps';
import { useOpeningOrder } from '../openingOrder';
import { FocusScope, type FocusScopeOptions } from './FocusScope';

export interface UseFocusScopeOptions extends FocusScopeOptions {
  /** The element that stands in as the scope when the ref from `getScopeProps` reaches none. */
  fallbackRef?: RefObject<HTMLElement | null> | undefined;
}

export interface FocusGuardProps {
  tabIndex: number;
  onFocus: FocusEventHandler;
}

export interface UseFocusScopeResult {
  /** The scope's element. */
  scopeRef: RefObject<HTMLElement | null>;
  /** Props for the element that holds the focus. */
  getScopeProps: PropGetter<{ ref: RefObject<never>; onFocus: FocusEventHandler }>;
  /** Props for the empty elements just before and after it, which catch Tab on its way out. */
  getGuardProps: (edge: 'start' | 'end') => FocusGuardProps;
}

/** Moves the focus into an element, keeps Tab inside it, and gives the focus back on closing. Scopes stack. */
export function useFocusScope(options: UseFocusScopeOptions): UseFocusScopeResult {
  const { open } = options;
  const latest = useLatest(options);
  const scopeRef = useRef<HTMLElement>(null);
  // A class component's ref is its instance.
  const findRoot = (): HTMLElement | null =>
    scopeRef.current?.nodeType ? scopeRef.current : (latest.current.fallbackRef?.current ?? null);
  const [scope] = useState(() => new FocusScope(latest, findRoot));
  const order = useOpeningOrder(open);

  // Not a layout effect: React would undo a move of the focus that is made in its cleanup.
  useEffect(() => (open ? scope.activate(order) : undefined), [open, order, scope]);
  const eachOpenRender = open && options;
  useEffect(() => scope.recover(), [scope, eachOpenRender]);

  return {
    scopeRef,
    getScopeProps: ((external) =>
      mergeInto({ ref: scopeRef, onFocus: scope.noteFocus }, external)) as UseFocusScopeResult['getScopeProps'],
    getGuardProps: (edge) => ({
      tabIndex: open ? 0 : -1,
      onFocus: (event) => scope.passGuard(edge, event),
    }),
  };
}
