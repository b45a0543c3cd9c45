import { remember } from '../objects';

/** Keeps a function's result for each argument. */
export function memoize<Argument, Result>(compute: (argument: Argument) => Result): (argument: Argument) => Result {
  const results = new Map<Argument, Result>();
  return (argument) => remember(results, argument, () => compute(argument));
}
