'use client';
import { useContext, useRef, useState } from 'react';
import { useCollectionItem } from '../primitives/collection';
import type { AnyElementRef } from '../primitives/refs';
import { StepPlaceContext } from './StepPlaceContext';
import { stepStateAt, type StepProgress, type StepState } from './stepState';

export interface UseStepOptions extends StepProgress {
  /** Sets the step as the current one or not, whatever its position. */
  active?: boolean | undefined;
  /** Sets the step as done or not, whatever its position. */
  completed?: boolean | undefined;
  /** Sets the step as out of reach or not, whatever its position. */
  disabled?: boolean | undefined;
  /** The step's position, in place of the one that it is given. */
  index?: number | undefined;
  /** Whether the step ends the sequence, in place of what its position says. */
  last?: boolean | undefined;
}

export interface UseStepResult extends StepState {
  /** The step's position from 0, or undefined outside a sequence. */
  index: number | undefined;
  /** The step ends the sequence. */
  last: boolean;
  /** The step's first render had the wrong index. As a `key`, it drops what that showed without a transition. */
  misplaced: boolean;
  /** For the step's element. */
  ref: AnyElementRef;
}

// Kept relative to the expected place, so that steps which are direct children never render with a stale index.
const NO_CORRECTION = { shift: 0, lastDiffers: false, misplaced: false };

/** A step's position and state, below `useStepOrder`. */
export function useStep(options: UseStepOptions = {}): UseStepResult {
  const expected = useContext(StepPlaceContext);
  const [correction, setCorrection] = useState(NO_CORRECTION);
  const placed = useRef(false);

  function place(index: number, last: boolean): void {
    const shift = index - expected!.index;
    const lastDiffers = last !== expected!.last;
    const isFirst = !placed.current;
    placed.current = true;
    if (shift === correction.shift && lastDiffers === correction.lastDiffers) return;
    const wrongAtFirst = isFirst && shift !== 0 && options.index === undefined;
    setCorrection(({ misplaced }) => ({ shift, lastDiffers, misplaced: misplaced || wrongAtFirst }));
  }
  const ref = useCollectionItem(expected?.steps, { place, rendered: Symbol() });

  const index = options.index ?? (expected && expected.index + correction.shift);
  const state = stepStateAt(index, options);
  return {
    active: options.active ?? state.active,
    completed: options.completed ?? state.completed,
    disabled: options.disabled ?? state.disabled,
    index,
    last: options.last ?? Boolean(expected?.last) !== correction.lastDiffers,
    misplaced: correction.misplaced,
    ref,
  };
}
