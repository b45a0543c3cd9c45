'use client';
import { createContext, useContext, type Context, type ReactNode } from 'react';

export interface StepContextType {
  /** The step's position, from 0. */
  index: number;
  /** The step is the last one. */
  last: boolean;
  /** The step's content stays open. */
  expanded: boolean;
  /** What the step's icon shows by default: its number. */
  icon: ReactNode;
  /** The step is the current one. */
  active: boolean;
  /** The step is done. */
  completed: boolean;
  /** The step cannot be reached yet. */
  disabled: boolean;
}

/** The state of the surrounding Step; an empty object outside one. */
export const StepContext: Context<StepContextType | object> = createContext({});

/** Reads `StepContext`. */
export const useStepContext = (): StepContextType | object => useContext(StepContext);

/** `useStepContext`, typed for reading without a check. */
export const useStepStatus: () => Partial<StepContextType> = useStepContext;

/** Turns true when a step finds that its first render had the wrong index. */
export const MisplacedStepContext = createContext(false);
