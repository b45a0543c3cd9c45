'use client';
import { createContext, type Context } from 'react';
import type { SelectContextValue } from './select.types';

/** Links a select to its options. */
export const SelectContext: Context<SelectContextValue | null> =
  /* @__PURE__ */ createContext<SelectContextValue | null>(null);
