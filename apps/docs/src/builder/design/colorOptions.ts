import { getLuminance, lighten } from '@lamella/material/styles';
import { toRgb } from '@lamella/tokens';
import { isColor, MODES, PALETTE_COLORS, type Choices, type Mode, type PalettePath } from './choices';
import type { Design } from './design';
import { setAt, treeOf, valueAt, type Tree } from './tree';

const BASELINE_SEED = '#6750a4';
const ACCENTS = ['secondary', 'tertiary', 'error'] as const;

/** A colour as `#rrggbb`, without its opacity. */
export function hexOf(color: string): string {
  const channels = toRgb(color).values.slice(0, 3);
  return `#${channels
    .map((value) =>
      Math.round(Math.min(255, Math.max(0, value)))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

/** A lighter kin of an accent, which reads on a dark page and, even in its hovered shade, under dark text. */
function tintForDark(color: string): string {
  const channels = toRgb(hexOf(color)).values.slice(0, 3);
  // Brightened first, because white alone would turn a deep colour grey.
  const gain = Math.max(1, 190 / Math.max(1, ...channels));
  let tint = `rgb(${channels.map((value) => Math.round(value * gain)).join(', ')})`;
  while (getLuminance(tint) < 0.47) tint = lighten(tint, 0.05);
  return hexOf(tint);
}

/** The options of each scheme that a file has, whether in `palette` or in `colorSchemes`. */
function schemesOf({ palette, colorSchemes, defaultColorScheme }: Tree): Tree {
  const schemes = structuredClone(treeOf(colorSchemes));
  const mode = (defaultColorScheme ?? treeOf(palette).mode) === 'dark' ? 'dark' : 'light';
  if (palette)
    setAt(schemes, `${mode}.palette`, { ...treeOf(valueAt(schemes, `${mode}.palette`)), ...structuredClone(palette) });
  else if (colorSchemes) schemes[mode] ??= true;
  return schemes;
}

/** The schemes that the theme has: the chosen ones, or else those of the file. */
export function modesOf({ material, choices, tokens }: Design): Mode[] {
  if (choices.schemes) return choices.schemes === 'both' ? [...MODES] : [choices.schemes];
  const schemes = schemesOf(tokens?.options ?? {});
  const inFile = MODES.filter((mode) => schemes[mode]);
  return inFile.length === 0 || (material === 3 && !tokens?.material3) ? [...MODES] : inFile;
}

function material2Schemes({ choices, tokens }: Design): Tree {
  const schemes = schemesOf(tokens?.options ?? {});
  const darkInFile = structuredClone(schemes.dark);
  for (const path of Object.keys(PALETTE_COLORS) as PalettePath[]) {
    const isAccent = path.endsWith('.main');
    const light = choices[`light.${path}`] ?? valueAt(schemes, `light.palette.${path}`);
    // An accent that suits white is too dim on black, so the dark scheme takes a tint of it until it has its own.
    const follows = isAccent && isColor(light) && !valueAt(darkInFile, `palette.${path}`);
    const colors = {
      light: choices[`light.${path}`],
      dark: choices[`dark.${path}`] ?? (follows ? tintForDark(light) : undefined),
    };
    for (const mode of MODES.filter((mode) => colors[mode])) {
      // A file's other shades were made for its own `main`, so they go with it.
      if (isAccent) setAt(schemes, `${mode}.palette.${path.split('.')[0]}`, { main: colors[mode] });
      else setAt(schemes, `${mode}.palette.${path}`, colors[mode]);
    }
  }
  return schemes;
}

/** The seed: the chosen one, or else the primary colour that the theme has in Material 2. */
export function seedOf(design: Design): string {
  const { seed, colorSchemes } = design.tokens?.material3 ?? {};
  const schemes = material2Schemes(design);
  // Beside whole palettes, a file's seed is only a placeholder.
  const candidates = [
    design.choices.seed,
    !colorSchemes && seed,
    ...MODES.map((mode) => valueAt(schemes, `${mode}.palette.primary.main`)),
  ];
  return candidates.find(isColor) ?? BASELINE_SEED;
}

const redraws = (choices: Choices): boolean =>
  (['seed', 'variant', 'contrastLevel', ...ACCENTS] as const).some((name) => choices[name]);

function material3Colors(design: Design): Tree {
  const { choices, tokens } = design;
  const { roles, extraColors } = tokens?.material3 ?? {};
  const extras = {
    ...treeOf(extraColors),
    ...Object.fromEntries(ACCENTS.flatMap((name) => (choices[name] ? [[name, choices[name]]] : []))),
  };
  return {
    seed: seedOf(design),
    variant: choices.variant,
    contrastLevel: choices.contrastLevel,
    extraColors: Object.keys(extras).length > 0 ? extras : undefined,
    // A file's exact roles would hide any change to what they are drawn from.
    ...(!redraws(choices) && { roles, colorSchemes: schemesOf(tokens?.material3 ?? {}) }),
  };
}

/** The options that decide a theme's colours. */
export function colorOptions(design: Design): Tree {
  const colors = design.material === 3 ? material3Colors(design) : { colorSchemes: material2Schemes(design) };
  const modes = modesOf(design);
  const schemes = treeOf(colors.colorSchemes);
  const switched = MODES.map((mode) => [mode, modes.includes(mode) && (schemes[mode] || true)]);
  const prefersDark =
    modes[0] === 'dark' || (modes.includes('dark') && design.tokens?.options.defaultColorScheme === 'dark');
  return {
    ...colors,
    colorSchemes: { ...schemes, ...Object.fromEntries(switched) },
    defaultColorScheme: prefersDark ? 'dark' : undefined,
  };
}
