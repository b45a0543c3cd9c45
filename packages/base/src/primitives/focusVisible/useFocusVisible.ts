'use client';
import { useState, type FocusEvent } from 'react';

/** Whether the browser would draw a focus ring on this element: after the keyboard, but not after a click. */
export function isFocusVisible(element: Element): boolean {
  try {
    return element.matches(':focus-visible');
  } catch {
    // Older versions of jsdom reject the selector.
    return false;
  }
}

export interface UseFocusVisibleOptions {
  /** Clears the state: a control that is disabled while focused gets no blur event. */
  disabled?: boolean | undefined;
  /** Called when the element or a descendant gains visible focus. */
  onFocusVisible?: ((event: FocusEvent<never>) => void) | undefined;
}

export interface UseFocusVisibleResult {
  /** Whether to show a focus ring. */
  focusVisible: boolean;
  /** Shows or hides the ring, for focus that is moved by code. */
  setFocusVisible: (visible: boolean) => void;
  /** The element's focus handler. */
  onFocus: (event: FocusEvent) => void;
  /** The element's blur handler. */
  onBlur: () => void;
}

/** Tracks whether an element, or a control inside it, has keyboard focus. */
export function useFocusVisible({ disabled, onFocusVisible }: UseFocusVisibleOptions = {}): UseFocusVisibleResult {
  const [focusVisible, setFocusVisible] = useState(false);
  if (disabled && focusVisible) setFocusVisible(false);
  return {
    focusVisible,
    setFocusVisible,
    onFocus(event) {
      // React also bubbles focus out of portals, such as a menu rendered inside its button.
      if (!event.currentTarget.contains(event.target) || !isFocusVisible(event.target)) return;
      setFocusVisible(true);
      onFocusVisible?.(event as FocusEvent<never>);
    },
    onBlur: () => setFocusVisible(false),
  };
}
