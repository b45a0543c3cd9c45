'use client';
import { createContext } from 'react';
import type { Collection } from '../primitives/collection';

export interface StepItem {
  /** Tells the step where the document has it. */
  place(index: number, last: boolean): void;
  /** New on each render of the step, which may have moved it, so that the collection reports a change. */
  rendered: symbol;
}

/** Where a step is expected, from the position of its element among the stepper's children. */
export interface StepPlace {
  steps: Collection<StepItem>;
  index: number;
  last: boolean;
}

export const StepPlaceContext = createContext<StepPlace | undefined>(undefined);
