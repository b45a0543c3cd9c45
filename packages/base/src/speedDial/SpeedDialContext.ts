'use client';
import { createContext, type Context } from 'react';
import type { Collection, SharedValue } from '../primitives/collection';

export interface SpeedDialContextValue {
  open: boolean;
  orientation: 'horizontal' | 'vertical';
  actions: Collection<object>;
  /** The actions' elements in document order, as of the last commit. */
  order: SharedValue<readonly HTMLElement[]>;
}

/** Joins actions to their dial. Give it the `context` from `useSpeedDial`. */
export const SpeedDialContext: Context<SpeedDialContextValue | null> =
  /* @__PURE__ */ createContext<SpeedDialContextValue | null>(null);
