import type { ChoiceItemData } from '../choice';
import { describeValue } from '../primitives/describeValue';

type Tab = Pick<ChoiceItemData, 'disabled' | 'id' | 'selected' | 'value'>;

/** The tab that keeps the list in the tab order when no selected tab does. */
export function entryOf(tabs: readonly Tab[]): string | undefined {
  const enabled = tabs.filter((tab) => !tab.disabled);
  return enabled.some((tab) => tab.selected) ? undefined : enabled[0]?.id;
}

export function mismatchMessage(tabs: readonly Tab[], value: unknown): string | undefined {
  if (value === false || tabs.length === 0 || tabs.some((tab) => tab.selected)) return undefined;
  return (
    `has the \`value\` ${describeValue(value)}, which matches none of its tabs. ` +
    `Pass one of ${tabs.map((tab) => describeValue(tab.value)).join(', ')}, or false to select no tab.`
  );
}

/** An id cannot hold white space, since ARIA attributes are lists of ids. */
export const idOf = (prefix: string, part: 'tab' | 'panel', value: unknown): string =>
  `${prefix}-${part}-${String(value).replace(/[\s%]/g, encodeURIComponent)}`;
