/** Two paths in the theme, and the ratio that they need. */
export type Pair = [foreground: string, background: string, required: number];

export const TEXT = 4.5;
export const GRAPHIC = 3;
export const PAGES = ['background.default', 'background.paper'];

type Palette = Record<string, unknown>;

const isColor = (value: unknown): boolean => typeof (value as { main?: unknown } | undefined)?.main === 'string';

const onEach = (foreground: string, backgrounds: string[], required: number): Pair[] =>
  backgrounds.map((background) => [foreground, background, required]);

/** Every colour with shades is text in a text button, and fills a contained one: `dark` while it is hovered. */
const shadePairs = (name: string): Pair[] => [
  ...onEach(`${name}.main`, PAGES, TEXT),
  ...onEach(`${name}.contrastText`, [`${name}.main`, `${name}.dark`], TEXT),
];

/** Material 3 names a role after what it is drawn on: `onPrimaryContainer`, `onPrimaryFixedVariant`. */
function rolePairs(palette: Palette): Pair[] {
  const roles = Object.keys(palette).filter((key) => !key.endsWith('Channel'));
  const surfaces = roles.filter((key) => /^surface(Dim|Bright|Container\w*)?$/.test(key));
  const named = roles.flatMap((role) => {
    const [, initial, rest] = /^on([A-Z])(\w*)$/.exec(role) ?? [];
    if (!initial) return [];
    const name = initial.toLowerCase() + rest;
    const fixed = /^(\w+Fixed)(Variant)?$/.exec(name)?.[1];
    if (fixed) return onEach(role, [fixed, `${fixed}Dim`], TEXT);
    const own = isColor(palette[name]) ? `${name}.main` : name === 'background' ? PAGES[0] : name;
    return onEach(role, /^surface(Variant)?$/.test(name) ? [...new Set([own, ...surfaces])] : [own], TEXT);
  });
  return [
    ...named,
    ['inverseOnSurface', 'inverseSurface', TEXT],
    ['inversePrimary', 'inverseSurface', TEXT],
    ['outline', 'surface', GRAPHIC],
  ];
}

/** The pairs that components draw from a palette. Some may name a path that it lacks. */
export const pairsOf = (palette: Palette): Pair[] => [
  ...onEach('text.primary', PAGES, TEXT),
  ...onEach('text.secondary', PAGES, TEXT),
  ...onEach('action.active', PAGES, GRAPHIC),
  ...Object.keys(palette)
    .filter((name) => isColor(palette[name]))
    .flatMap(shadePairs),
  ...rolePairs(palette),
];
