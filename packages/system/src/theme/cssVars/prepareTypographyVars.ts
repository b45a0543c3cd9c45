import type { CSSProperties } from '../../style/types';
import { isPlainObject } from '../../utils/objects';

/** A string for each variant of a typography, leaving out its plain values and functions. */
export type ExtractTypographyTokens<Typography> = {
  [
    Name in keyof Typography as Typography[Name] extends (...inputs: never[]) => unknown
      ? never
      : Typography[Name] extends object
        ? Name
        : never
  ]: string;
};

function fontOf({
  fontStyle,
  fontVariant,
  fontWeight,
  fontStretch,
  fontSize,
  lineHeight,
  fontFamily,
}: CSSProperties): string {
  const size = `${typeof fontSize === 'number' ? `${fontSize}px` : (fontSize ?? '')}${lineHeight ? `/${lineHeight}` : ''}`;
  return [fontStyle, fontVariant, fontWeight, fontStretch, size, fontFamily].filter(Boolean).join(' ');
}

/** The `font` shorthand of each typography variant. */
export function prepareTypographyVars<Typography extends object>(
  typography: Typography,
): ExtractTypographyTokens<Typography> {
  const variants = Object.entries(typography).filter(([, style]) => isPlainObject(style));
  return Object.fromEntries(variants.map(([name, style]) => [name, fontOf(style)])) as never;
}
