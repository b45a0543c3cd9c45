export const fontFamily = '"Roboto", "Helvetica", "Arial", sans-serif';

export const fontWeights = { light: 300, regular: 400, medium: 500, bold: 700 } as const;

/** The body size, in pixels, that the type scale is drawn for. */
export const baseFontSize = 14;

export interface TypeStyle {
  /** The font size in pixels. */
  size: number;
  /** A key of `fontWeights`. */
  weight: keyof typeof fontWeights;
  /** The line height as a multiple of the size. */
  lineHeight: number;
  /** The letter spacing in pixels, tuned for Roboto. */
  tracking: number;
  /** Whether the style is set in capitals. */
  uppercase?: boolean;
}

export const typeScale = {
  h1: { size: 96, weight: 'light', lineHeight: 1.167, tracking: -1.5 },
  h2: { size: 60, weight: 'light', lineHeight: 1.2, tracking: -0.5 },
  h3: { size: 48, weight: 'regular', lineHeight: 1.167, tracking: 0 },
  h4: { size: 34, weight: 'regular', lineHeight: 1.235, tracking: 0.25 },
  h5: { size: 24, weight: 'regular', lineHeight: 1.334, tracking: 0 },
  h6: { size: 20, weight: 'medium', lineHeight: 1.6, tracking: 0.15 },
  subtitle1: { size: 16, weight: 'regular', lineHeight: 1.75, tracking: 0.15 },
  subtitle2: { size: 14, weight: 'medium', lineHeight: 1.57, tracking: 0.1 },
  body1: { size: 16, weight: 'regular', lineHeight: 1.5, tracking: 0.15 },
  body2: { size: 14, weight: 'regular', lineHeight: 1.43, tracking: 0.15 },
  button: { size: 14, weight: 'medium', lineHeight: 1.75, tracking: 0.4, uppercase: true },
  caption: { size: 12, weight: 'regular', lineHeight: 1.66, tracking: 0.4 },
  overline: { size: 12, weight: 'regular', lineHeight: 2.66, tracking: 1, uppercase: true },
} as const satisfies Record<string, TypeStyle>;

/** A style's letter spacing in `em`, so that it follows the font size. */
export function letterSpacingOf({ tracking, size }: TypeStyle): string {
  return `${Math.round((tracking / size) * 1e5) / 1e5}em`;
}
