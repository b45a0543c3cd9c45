'use client';
import type { ReactNode } from 'react';
import { mapElements, useCollection, type Collection } from '../primitives/collection';
import { StepPlaceContext, type StepItem } from './StepPlaceContext';

function placeSteps(steps: Collection<StepItem>): void {
  steps.items().forEach(({ data }, index, { length }) => data.place(index, index === length - 1));
}

/**
 * Numbers the steps among `children`; render what it returns in their place. At first each element counts as one
 * step, which is all that a server can know. Where the document disagrees, the steps are renumbered before paint.
 */
export function useStepOrder(children: ReactNode): ReactNode {
  const steps = useCollection(placeSteps);
  return mapElements(children, (element, index, count) => (
    <StepPlaceContext.Provider value={{ steps, index, last: index === count - 1 }}>{element}</StepPlaceContext.Provider>
  ));
}
