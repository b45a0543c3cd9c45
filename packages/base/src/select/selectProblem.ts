import { hasValue } from '../formControl';
import { describeValue } from '../primitives/describeValue';
import type { SelectOption } from './select.types';
import { hasOptionFor, valuesOf, type SelectState } from './selectState';

const MOST_LISTED = 10;

/** What is wrong with a select's value, for a development warning. With no options, they are taken to be loading. */
export function selectProblem(state: SelectState, options: readonly SelectOption[]): string | undefined {
  if (state.multiple && hasValue(state.value) && !Array.isArray(state.value)) {
    return `is \`multiple\`, but its value is ${describeValue(state.value)}. Pass an array, or [] for none.`;
  }
  const stray = valuesOf(state).find((value) => hasValue(value) && !hasOptionFor(options, value));
  if (stray === undefined || options.length === 0) return undefined;
  const listed = options.slice(0, MOST_LISTED).map(({ value }) => describeValue(value));
  return (
    `has the value ${describeValue(stray)}, which is not among its options. ` +
    `Pass one of ${listed.join(', ')}${options.length > MOST_LISTED ? ', …' : ''}, or ${state.multiple ? '[]' : "''"} for none.` +
    (typeof stray === 'object' ? ' An object must be the very one that its option has, not a copy.' : '')
  );
}
