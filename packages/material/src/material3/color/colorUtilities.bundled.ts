// The only module that imports @material/material-color-utilities. That package has no CommonJS build, so ours bundles it.
import {
  argbFromRgb,
  Blend,
  DynamicScheme,
  Hct,
  hexFromArgb,
  MaterialDynamicColors,
  SchemeContent,
  SchemeExpressive,
  SchemeFidelity,
  SchemeFruitSalad,
  SchemeMonochrome,
  SchemeNeutral,
  SchemeRainbow,
  SchemeTonalSpot,
  SchemeVibrant,
  TonalPalette,
} from '@material/material-color-utilities';
import type { ColorRole } from '@lamella/tokens/material3';
import type { Material3Variant } from '../material3.types';

/** Red, green and blue, from 0 to 255. */
export type Channels = readonly [number, number, number];
/** Gives a role's colour in hexadecimal. */
export type Scheme = (role: ColorRole) => string;

const SCHEMES = {
  tonalSpot: SchemeTonalSpot,
  vibrant: SchemeVibrant,
  expressive: SchemeExpressive,
  fidelity: SchemeFidelity,
  content: SchemeContent,
  neutral: SchemeNeutral,
  monochrome: SchemeMonochrome,
  rainbow: SchemeRainbow,
  fruitSalad: SchemeFruitSalad,
};

export const VARIANTS = Object.keys(SCHEMES) as Material3Variant[];

const hctOf = (color: Channels): Hct => Hct.fromInt(argbFromRgb(...color));
const reading =
  (scheme: DynamicScheme): Scheme =>
  (role) =>
    hexFromArgb(MaterialDynamicColors[role].getArgb(scheme));

export function seedScheme(seed: Channels, variant: Material3Variant, isDark: boolean, contrastLevel: number): Scheme {
  return reading(new SCHEMES[variant](hctOf(seed), isDark, contrastLevel));
}

/** A scheme whose primary roles keep the colour's own hue and chroma, or lean towards another colour's hue. */
export function accentScheme(color: Channels, isDark: boolean, contrastLevel: number, towards?: Channels): Scheme {
  const own = argbFromRgb(...color);
  const source = Hct.fromInt(towards ? Blend.harmonize(own, argbFromRgb(...towards)) : own);
  const standard = new SchemeTonalSpot(source, isDark, contrastLevel);
  return reading(new DynamicScheme({ ...standard, primaryPalette: TonalPalette.fromHct(source) }));
}

/** The colour with its tone, from 0 for black to 100 for white, moved by a step. */
export function shiftTone(color: Channels, step: number): string {
  const { hue, chroma, tone } = hctOf(color);
  return hexFromArgb(Hct.from(hue, chroma, Math.min(100, Math.max(0, tone + step))).toInt());
}
