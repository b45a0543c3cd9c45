'use client';
import { useEffect, useRef, useState, type FocusEventHandler, type RefObject } from 'react';
import { useLatest } from '../effects';
import { mergeInto, type PropGetter } from '../mergeProps/mergeProps';
import { useOpeningOrder } from '../openingOrder';
import { createFocusScope, type FocusScopeOptions } from './createFocusScope';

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
  const [[activate, onFocus, passGuard, recover]] = useState(() => createFocusScope(latest, findRoot));
  const order = useOpeningOrder(open);

  // Not a layout effect: React would undo a move of the focus that is made in its cleanup.
  useEffect(() => (open ? activate(order) : undefined), [activate, open, order]);
  const eachOpenRender = open && options;
  useEffect(() => recover(), [recover, eachOpenRender]);

  return {
    scopeRef,
    getScopeProps: ((external) =>
      mergeInto({ ref: scopeRef, onFocus }, external)) as UseFocusScopeResult['getScopeProps'],
    getGuardProps: (edge) => ({
      tabIndex: open ? 0 : -1,
      onFocus: (event) => passGuard(edge, event),
    }),
  };
}
