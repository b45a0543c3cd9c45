'use client';
import { useState, type Dispatch, type SetStateAction } from 'react';
import { describeValue } from '../describeValue';
import { useWarning } from '../warn';

export interface UseControlledOptions<Value> {
  /** The value from the parent; undefined leaves the component to keep its own. */
  controlled: Value | undefined;
  /** The first value while uncontrolled. */
  default: Value | undefined;
  /** The component's name, for warnings. */
  name: string;
  /** The prop's name, for warnings. The default is `value`. */
  state?: string | undefined;
}

/** The state of a controlled value, which saves a second hook for remembering that it is one. */
const CONTROLLED = Symbol();

const ignore = (): void => {};

function switchMessage(state: string, controlled: unknown): string {
  const change = controlled === undefined ? 'controlled to uncontrolled' : 'uncontrolled to controlled';
  return (
    `changed from ${change}: its \`${state}\` became ${describeValue(controlled)}. ` +
    `Either always pass \`${state}\`, with null, '' or false for none, or never pass it and set a default instead.`
  );
}

/** A value that the parent may control. The first render decides; the setter does nothing while the parent does. */
export function useControlled<Value>(options: UseControlledOptions<Value>): [Value, Dispatch<SetStateAction<Value>>] {
  const { controlled, name, state = 'value' } = options;
  const [own, setOwn] = useState((controlled === undefined ? options.default : CONTROLLED) as Value);
  const isControlled = own === CONTROLLED;
  if (process.env.NODE_ENV !== 'production') {
    /* eslint-disable react-hooks/rules-of-hooks -- the condition is fixed at build time */
    const [problem, setProblem] = useState<string>();
    if (!problem && isControlled !== (controlled !== undefined)) setProblem(switchMessage(state, controlled));
    useWarning(name, problem);
    /* eslint-enable react-hooks/rules-of-hooks */
  }
  return isControlled ? [controlled as Value, ignore] : [own, setOwn];
}
