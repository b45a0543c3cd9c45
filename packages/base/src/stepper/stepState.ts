export interface StepState {
  /** The step is the current one. */
  active: boolean;
  /** The step is done. */
  completed: boolean;
  /** The step cannot be reached yet. */
  disabled: boolean;
}

export interface StepProgress {
  /** The index of the current step, from 0. */
  activeStep?: number | undefined;
  /** Steps may be taken in any order, so none is completed or disabled by its position. */
  nonLinear?: boolean | undefined;
}

/** The state that a step has by its position alone. A step outside any sequence is active. */
export function stepStateAt(index: number | undefined, { activeStep, nonLinear }: StepProgress): StepState {
  const ordered = !nonLinear && index !== undefined && activeStep !== undefined;
  return {
    active: index === activeStep,
    completed: ordered && index < activeStep,
    disabled: ordered && index > activeStep,
  };
}

/** The ARIA attributes of a button that leads to a step. */
export const stepButtonAttributes = ({ active }: Partial<StepState>): { 'aria-current'?: 'step' } =>
  active ? { 'aria-current': 'step' } : {};
