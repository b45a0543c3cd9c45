'use client';
import { createContext, type Context, type MouseEvent } from 'react';

/** What a group shares with its buttons. */
export interface ToggleGroupContextValue {
  /** Whether the group disables its buttons. */
  disabled: boolean;
  /** Reports a click on the button with this value. */
  toggle: (event: MouseEvent<HTMLElement>, value: unknown) => void;
  /** The group's value. */
  value: unknown;
}

/** Provide the `context` of `useToggleGroup`. */
export const ToggleGroupContext: Context<ToggleGroupContextValue | undefined> = createContext<
  ToggleGroupContextValue | undefined
>(undefined);
