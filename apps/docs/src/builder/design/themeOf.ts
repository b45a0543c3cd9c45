import { createMaterial3Theme, type Material3ThemeOptions } from '@lamella/material/material3';
import { createTheme, type Theme } from '@lamella/material/styles';
import type { Choices, Mode } from './choices';
import { colorOptions } from './colorOptions';
import type { Design } from './design';
import { isTree, setAt, treeOf, type Tree } from './tree';

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const MATERIAL3_HEADINGS = ['display', 'headline'].flatMap((role) =>
  ['Large', 'Medium', 'Small'].map((size) => role + size),
);
const DEFAULT_FONT_SIZE = 14;

/** Replaces one property in every variant that has it, at each of its widths. */
function replaceInVariants(styles: Tree, property: string, replace: (value: unknown) => unknown): void {
  for (const style of Object.values(styles).filter(isTree)) {
    if (property in style) style[property] = replace(style[property]);
    replaceInVariants(style, property, replace);
  }
}

function scaled(size: unknown, factor: number): unknown {
  const times = (number: unknown): number => Number((Number(number) * factor).toFixed(4));
  return typeof size === 'number'
    ? times(size)
    : String(size).replace(/[\d.]+(?=px|r?em|vw)/g, (number) => `${times(number)}`);
}

/** A file's variants name their own fonts and sizes, which would hide the choices. */
function typographyOf(
  given: Tree,
  { font, headingFont, fontSize, headingWeight, capitals }: Choices,
  material: 2 | 3,
): Tree {
  const typography = structuredClone(given);
  if (font) {
    const bodyFont = given.fontFamily ?? treeOf(given.body1).fontFamily;
    replaceInVariants(typography, 'fontFamily', (family) => (family === bodyFont ? font : family));
    typography.fontFamily = font;
  }
  if (fontSize) {
    replaceInVariants(typography, 'fontSize', (size) =>
      scaled(size, fontSize / (Number(given.fontSize) || DEFAULT_FONT_SIZE)),
    );
    typography.fontSize = fontSize;
  }
  for (const heading of material === 3 ? [...HEADINGS, ...MATERIAL3_HEADINGS, 'titleLarge'] : HEADINGS) {
    if (headingFont) setAt(typography, `${heading}.fontFamily`, headingFont);
    if (headingWeight) setAt(typography, `${heading}.fontWeight`, headingWeight);
  }
  if (capitals !== undefined) setAt(typography, 'button.textTransform', capitals ? 'uppercase' : 'none');
  return typography;
}

/** The options for `createTheme`, or for `createMaterial3Theme`. The preview, the code and the files all come from these. */
export function optionsOf(design: Design): Material3ThemeOptions {
  const { material, choices, tokens } = design;
  const base = (material === 3 ? tokens?.material3 : undefined) ?? tokens?.options ?? {};
  const typography = typographyOf(treeOf(base.typography), choices, material);
  const options = {
    ...base,
    ...{ palette: undefined, seed: undefined, roles: undefined, extraColors: undefined },
    ...colorOptions(design),
    typography: Object.keys(typography).length > 0 ? typography : undefined,
    shape: choices.radius === undefined ? base.shape : { borderRadius: choices.radius },
    spacing: choices.spacing ?? base.spacing,
    focusVisible: choices.focusRing ?? base.focusVisible,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

const createFor = ({ material }: Design): typeof createMaterial3Theme =>
  material === 3 ? createMaterial3Theme : createTheme;

export const themeOf = (design: Design): Theme => createFor(design)(optionsOf(design));

/** The theme in one scheme and with no CSS variables, so that showing it writes nothing to the page around it. */
export const previewThemeOf = (design: Design, mode: Mode): Theme =>
  createFor(design)({ ...optionsOf(design), cssVariables: false, defaultColorScheme: mode });
