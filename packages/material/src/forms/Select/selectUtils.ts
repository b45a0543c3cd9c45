'use client';
import { createContext, useContext, type Provider } from 'react';

export { isSameSelectValue as areEqualValues } from '@lamella/base/select';

type FocusSource = 'keyboard' | 'mouse' | 'touch' | null;

const FocusSourceContext = /* @__PURE__ */ createContext<FocusSource>(null);

export const SelectFocusSourceProvider: Provider<FocusSource> = FocusSourceContext.Provider;

/** What opened the Select around the caller, if anything did. */
export const useSelectFocusSource = (): FocusSource => useContext(FocusSourceContext);

/** Whether an event that opens a list comes from the keyboard or from a pointer. */
export function getOpenInteractionType(
  event: KeyboardEvent | MouseEvent | PointerEvent | TouchEvent | null,
): 'keyboard' | 'pointer' | null {
  if (!event) return null;
  if (['mousedown', 'pointerdown', 'touchstart'].includes(event.type)) return 'pointer';
  return event.type === 'keydown' || (event.type === 'click' && event.detail === 0) ? 'keyboard' : null;
}

/** Whether a label would show nothing. */
export const isEmpty = (display: unknown): boolean =>
  typeof display === 'string' ? display.trim() === '' : display === undefined || display === null;
