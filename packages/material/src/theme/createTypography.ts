import { unstable_isPlainObject as isPlainObject, unstable_mergeInto as mergeInto } from '@lamella/system';
import {
  baseFontSize,
  fontFamily as roboto,
  fontWeights,
  letterSpacingOf,
  typeScale,
  type TypeStyle,
} from '@lamella/tokens';
import type { CSSProperties as InlineStyle } from 'react';
import type { CSSProperties } from './createMixins';
import type { Palette } from './palette.types';

export type TypographyVariant = keyof typeof typeScale;

export type TypographyStyle = CSSProperties;
export interface TypographyStyleOptions extends TypographyStyle {}

export interface FontStyle extends Record<
  `fontWeight${'Light' | 'Regular' | 'Medium' | 'Bold'}`,
  InlineStyle['fontWeight']
> {
  /** The font stack of every variant. */
  fontFamily: InlineStyle['fontFamily'];
  /** The body size in pixels; the whole scale follows it. */
  fontSize: number;
  /** The font size of `<html>` in pixels, from which `rem` values are worked out. */
  htmlFontSize: number;
}

export interface TypographyVariants extends Record<TypographyVariant, TypographyStyle>, FontStyle {
  /** A size from the design, in `rem` and scaled with `fontSize`. */
  pxToRem: (px: number) => string;
}

export interface TypographyVariantsOptions
  extends Partial<Record<TypographyVariant, TypographyStyleOptions>>, Partial<FontStyle> {
  /** Styles for every built-in variant. */
  allVariants?: InlineStyle | undefined;
  /** Replaces the conversion from pixels. */
  pxToRem?: ((px: number) => string) | undefined;
}

export type TypographyInput = TypographyVariantsOptions | ((palette: Palette) => TypographyVariantsOptions);

const INHERIT = {
  fontFamily: 'inherit',
  fontWeight: 'inherit',
  fontSize: 'inherit',
  lineHeight: 'inherit',
  letterSpacing: 'inherit',
};

/** The font settings, and the built-in variants that follow from them. */
export function baseTypography({
  fontFamily = roboto,
  fontSize = baseFontSize,
  htmlFontSize = 16,
  fontWeightLight: light = fontWeights.light,
  fontWeightRegular: regular = fontWeights.regular,
  fontWeightMedium: medium = fontWeights.medium,
  fontWeightBold: bold = fontWeights.bold,
  pxToRem = (px) => `${(px / htmlFontSize) * (fontSize / baseFontSize)}rem`,
}: TypographyVariantsOptions = {}): TypographyVariants {
  const weights = { light, regular, medium, bold };

  const toCss = (style: TypeStyle): InlineStyle => ({
    fontFamily,
    fontWeight: weights[style.weight],
    fontSize: pxToRem(style.size),
    lineHeight: style.lineHeight,
    // The tracking is drawn for Roboto, and would harm another font's kerning.
    ...(fontFamily === roboto && { letterSpacing: letterSpacingOf(style) }),
    ...(style.uppercase && { textTransform: 'uppercase' }),
  });

  return {
    htmlFontSize,
    pxToRem,
    fontFamily,
    fontSize,
    fontWeightLight: light,
    fontWeightRegular: regular,
    fontWeightMedium: medium,
    fontWeightBold: bold,
    ...Object.fromEntries(Object.entries(typeScale).map(([name, style]) => [name, toCss(style)])),
    inherit: { ...INHERIT },
  } as unknown as TypographyVariants;
}

export function createTypography(palette: Palette, input: TypographyInput = {}): TypographyVariants {
  const { allVariants, ...options } = typeof input === 'function' ? input(palette) : input;
  const base = baseTypography(options) as unknown as Record<string, TypographyStyle>;
  if (allVariants) for (const name in typeScale) mergeInto(base[name], allVariants as TypographyStyle);
  // The settings are in the base already. A variant is merged even if it is undefined, which switches it off.
  const variants = Object.entries(options).filter(([key]) => !(key in base) || isPlainObject(base[key]));
  return mergeInto(base, Object.fromEntries(variants)) as unknown as TypographyVariants;
}
