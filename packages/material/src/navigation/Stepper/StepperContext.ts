'use client';
import { createContext, useContext, type Context, type ReactNode } from 'react';

export interface StepperContextType {
  /** The index of the current step. */
  activeStep: number;
  /** Labels sit under their icons. */
  alternativeLabel: boolean;
  /** What is drawn between steps. */
  connector: ReactNode;
  /** Steps may be taken in any order. */
  nonLinear: boolean;
  /** The direction in which steps follow each other. */
  orientation: 'horizontal' | 'vertical';
}

/** The settings of the surrounding Stepper; an empty object outside one. */
export const StepperContext: Context<StepperContextType | object> = createContext({});

/** Reads `StepperContext`. */
export const useStepperContext = (): StepperContextType | object => useContext(StepperContext);

/** `useStepperContext`, typed for reading without a check. */
export const useStepperSettings: () => Partial<StepperContextType> = useStepperContext;
