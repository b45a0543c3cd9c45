import { FAMILIES } from './families';
import { THEMES } from './themes';

const labelsOf = <Name extends string>(table: Record<Name, { label: string }>): Record<Name, string> =>
  Object.fromEntries(Object.keys(table).map((name) => [name, table[name as Name].label])) as Record<Name, string>;

/** What a visitor can choose, by its name in the address. The first option of each is the default. */
export const SETTINGS = {
  theme: { label: 'Theme', options: labelsOf(THEMES) },
  mode: { label: 'Mode', options: { light: 'Light', dark: 'Dark' } },
  dir: { label: 'Direction', options: { ltr: 'Left to right', rtl: 'Right to left' } },
  family: { label: 'Family', options: { all: 'All', ...labelsOf(FAMILIES) } },
};

export type Choice = { [Name in keyof typeof SETTINGS]: keyof (typeof SETTINGS)[Name]['options'] };

/** The choice in a query string. A missing or unknown value is the default. */
export function readChoice(search: string): Choice {
  const query = new URLSearchParams(search);
  const entries = Object.entries(SETTINGS).map(([name, { options }]) => {
    const known = Object.keys(options);
    return [name, known.find((option) => option === query.get(name)) ?? known[0]];
  });
  return Object.fromEntries(entries) as Choice;
}
