import { unstable_isPlainObject as isPlainObject } from '@lamella/system';
import { COLOR_FORMS, parseColor, toRgb } from '@lamella/tokens';
import { colorRoles } from '@lamella/tokens/material3';
import { createPalette } from '../../theme/createPalette';
import type { PaletteMode } from '../../theme/palette.types';
import type { Material3ThemeOptions, Material3Variant } from '../material3.types';
import { VARIANTS, type Channels } from './colorUtilities.bundled';
import { roleNamesOf, SEEDED_COLORS, STATUS_COLORS } from './roleNames';

/** The colour options, checked and completed. */
export interface ColorSettings {
  seed: Channels;
  variant: Material3Variant;
  contrastLevel: number;
  extraColors: Record<string, { color: Channels; harmonize: boolean }>;
  roles: Record<PaletteMode, Record<string, string>>;
}

const CONTRAST_LEVELS = new Map<unknown, number>(Object.entries({ reduced: -1, standard: 0, medium: 0.5, high: 1 }));

const quoted = (names: Iterable<unknown>): string => [...names].map((name) => `"${name}"`).join(', ');

function refuse(option: string, value: unknown, mend: string): never {
  const shown = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  throw new Error(`Lamella: createMaterial3Theme got ${shown} as ${option}. ${mend}`);
}

/** A colour's channels in sRGB, if it can be read. */
export function channelsOf(color: unknown): Channels | undefined {
  if (!parseColor(color)) return undefined;
  const { values } = toRgb(color as string);
  const toByte = (value: number): number => Math.round(Math.min(255, Math.max(0, value)));
  return [toByte(values[0]), toByte(values[1]), toByte(values[2])];
}

const readColor = (option: string, color: unknown): Channels =>
  channelsOf(color) ?? refuse(option, color, `Give a colour such as "#6750a4", as ${COLOR_FORMS}.`);

function entriesOf(option: string, value: unknown, example: string): Array<[string, unknown]> {
  if (value !== undefined && !isPlainObject(value)) refuse(option, value, `Give an object such as ${example}.`);
  return Object.entries(value ?? {}).filter(([, item]) => item !== undefined);
}

function readContrastLevel(level: unknown): number {
  if (typeof level === 'number' && Math.abs(level) <= 1) return level;
  const mend = `Give a number from -1 to 1, or one of ${quoted(CONTRAST_LEVELS.keys())}.`;
  return CONTRAST_LEVELS.get(level) ?? refuse('contrastLevel', level, mend);
}

const rolesOfColors = (names: string[]): string[] => names.flatMap((name) => Object.values(roleNamesOf(name)));

function readExtraColors(given: unknown): ColorSettings['extraColors'] {
  const builtIn = [...SEEDED_COLORS, ...Object.keys(STATUS_COLORS)];
  const taken = new Set([...Object.keys(createPalette()), ...colorRoles, ...rolesOfColors(builtIn)]);
  const extras = entriesOf('extraColors', given, '{ brand: "#ff5722" }');
  for (const [name] of extras.filter(([name]) => !builtIn.includes(name))) {
    const option = 'a name in extraColors';
    if (!/^\p{L}[\p{L}\d_-]*$/u.test(name)) refuse(option, name, 'Use letters, digits, - and _, with a letter first.');
    for (const role of rolesOfColors([name])) {
      if (taken.has(role)) refuse(option, name, `The palette already has "${role}": choose another name.`);
      taken.add(role);
    }
  }
  return Object.fromEntries(
    [...Object.entries(STATUS_COLORS), ...extras].map(([name, extra]) => {
      const { color, harmonize } = isPlainObject(extra) ? extra : { color: extra, harmonize: false };
      const option = `extraColors.${name}${isPlainObject(extra) ? '.color' : ''}`;
      return [name, { color: readColor(option, color), harmonize: Boolean(harmonize) }];
    }),
  );
}

function readRoles(given: unknown, extraNames: string[]): ColorSettings['roles'] {
  const known = new Set([...colorRoles, ...rolesOfColors(extraNames)]);
  const roles: ColorSettings['roles'] = { light: {}, dark: {} };
  for (const [mode, colors] of entriesOf('roles', given, '{ light: { primary: "#6750a4" } }')) {
    if (mode !== 'light' && mode !== 'dark') refuse('a key of roles', mode, 'Use "light" or "dark".');
    for (const [role, color] of entriesOf(`roles.${mode}`, colors, '{ primary: "#6750a4" }')) {
      if (!known.has(role)) {
        const mend = 'Use a Material 3 role such as "onPrimaryContainer", or add the colour to extraColors.';
        refuse(`a key of roles.${mode}`, role, mend);
      }
      readColor(`roles.${mode}.${role}`, color);
      roles[mode][role] = color as string;
    }
  }
  return roles;
}

export function readColorOptions(options: Material3ThemeOptions): ColorSettings {
  if (!isPlainObject(options as unknown)) refuse('its options', options, 'Give an object such as { seed: "#6750a4" }.');
  const { seed, variant = 'tonalSpot', contrastLevel = 0 } = options;
  if (!VARIANTS.includes(variant)) refuse('variant', variant, `Use one of ${quoted(VARIANTS)}.`);
  const extraColors = readExtraColors(options.extraColors);
  const roles = readRoles(options.roles, Object.keys(extraColors));
  return {
    seed: readColor('seed', seed === undefined ? (roles.light.primary ?? roles.dark.primary) : seed),
    variant,
    contrastLevel: readContrastLevel(contrastLevel),
    extraColors,
    roles,
  };
}
