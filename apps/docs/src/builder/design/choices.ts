import type { Material3Variant } from '@lamella/material/material3';
import { parseColor } from '@lamella/tokens';
import { isPlainValue } from './screen';

export const MODES = ['light', 'dark'] as const;
export type Mode = (typeof MODES)[number];

/** The colours of a Material 2 scheme, by their path in its palette. */
export const PALETTE_COLORS = {
  'primary.main': 'Primary',
  'secondary.main': 'Secondary',
  'error.main': 'Error',
  'warning.main': 'Warning',
  'info.main': 'Info',
  'success.main': 'Success',
  'background.default': 'Page',
  'background.paper': 'Paper',
  'text.primary': 'Text',
  'text.secondary': 'Secondary text',
};
export type PalettePath = keyof typeof PALETTE_COLORS;

/** The colours from which Material 3 draws both schemes. */
export const SOURCE_COLORS = { seed: 'Seed', secondary: 'Secondary', tertiary: 'Tertiary', error: 'Error' };
export type SourceColor = keyof typeof SOURCE_COLORS;

export const OPTIONS = {
  schemes: { both: 'Light and dark', light: 'Light only', dark: 'Dark only' },
  contrastLevel: { standard: 'Standard', medium: 'Medium', high: 'High', reduced: 'Reduced' },
  variant: {
    tonalSpot: 'Tonal spot',
    vibrant: 'Vibrant',
    expressive: 'Expressive',
    fidelity: 'Fidelity',
    content: 'Content',
    neutral: 'Neutral',
    monochrome: 'Monochrome',
    rainbow: 'Rainbow',
    fruitSalad: 'Fruit salad',
  } satisfies Record<Material3Variant, string>,
};

export const RANGES = {
  fontSize: { min: 11, max: 18, step: 1 },
  headingWeight: { min: 100, max: 900, step: 100 },
  radius: { min: 0, max: 28, step: 1 },
  spacing: { min: 4, max: 12, step: 1 },
};

/** What a visitor has changed. The rest comes from the token file, or from Material. */
export type Choices = Partial<
  Record<`${Mode}.${PalettePath}` | SourceColor | 'font' | 'headingFont', string> &
    Record<keyof typeof RANGES, number> &
    Record<'capitals' | 'focusRing', boolean> & { [Name in keyof typeof OPTIONS]: keyof (typeof OPTIONS)[Name] }
>;

export const isColor = (value: unknown): value is string =>
  typeof value === 'string' && isPlainValue(value) && Boolean(parseColor(value));

export const isFont = (value: unknown): value is string =>
  typeof value === 'string' && value.trim() !== '' && isPlainValue(value);

type Rule = [accepts: (value: unknown) => boolean, expected: string];
const each = (names: string[], rule: Rule): Array<[string, Rule]> => names.map((name) => [name, rule]);

/** What each choice may be. */
export const RULES = new Map<string, Rule>([
  ...each(
    [
      ...MODES.flatMap((mode) => Object.keys(PALETTE_COLORS).map((path) => `${mode}.${path}`)),
      ...Object.keys(SOURCE_COLORS),
    ],
    [isColor, 'a colour'],
  ),
  ...each(['font', 'headingFont'], [isFont, 'a list of fonts']),
  ...each(['capitals', 'focusRing'], [(value) => typeof value === 'boolean', 'true or false']),
  ...Object.entries(OPTIONS).flatMap(([name, labels]) => {
    const known: unknown[] = Object.keys(labels);
    return each([name], [(value) => known.includes(value), `one of ${known.join(', ')}`]);
  }),
  ...Object.entries(RANGES).flatMap(([name, { min, max }]) =>
    each(
      [name],
      [(value) => typeof value === 'number' && value >= min && value <= max, `a number from ${min} to ${max}`],
    ),
  ),
]);
