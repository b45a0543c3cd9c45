import { unstable_deepMerge as deepMerge } from '@lamella/system';
import { typeScale, type TypeRole, type TypeStyle } from '@lamella/tokens/material3';
import {
  createTypography,
  type TypographyInput,
  type TypographyStyle,
  type TypographyVariant,
} from '../theme/createTypography';

/** The role that each ordinary variant takes. */
const VARIANT_ROLES: Record<TypographyVariant, TypeRole> = {
  h1: 'displayLarge',
  h2: 'displayMedium',
  h3: 'displaySmall',
  h4: 'headlineLarge',
  h5: 'headlineSmall',
  h6: 'titleLarge',
  subtitle1: 'titleMedium',
  subtitle2: 'titleSmall',
  body1: 'bodyLarge',
  body2: 'bodyMedium',
  button: 'labelLarge',
  caption: 'bodySmall',
  overline: 'labelSmall',
};

// Unitless, as responsiveFontSizes needs. Rounded up, because browsers round a line's height down.
const ratioOf = ({ lineHeight, size }: TypeStyle): number => Math.ceil((lineHeight / size) * 1e6) / 1e6;

/** The type scale under its own names and the ordinary ones, with the user's fonts, sizes and variants. */
export const material3Typography =
  (input: TypographyInput = {}): TypographyInput =>
  (palette) => {
    const given = typeof input === 'function' ? input(palette) : input;
    const { fontFamily, fontWeightRegular, fontWeightMedium, pxToRem } = createTypography(palette, given);
    const styleOf = (role: TypeRole): TypographyStyle => {
      const style: TypeStyle = typeScale[role];
      const own = {
        fontFamily,
        fontWeight: style.weight === 'medium' ? fontWeightMedium : fontWeightRegular,
        fontSize: pxToRem(style.size),
        lineHeight: ratioOf(style),
        // The tracking is drawn for Roboto, and would harm another font's kerning.
        ...(/^["']?Roboto\b/.test(String(fontFamily)) && { letterSpacing: pxToRem(style.tracking) }),
      };
      return deepMerge(own, given.allVariants, given[role]);
    };
    const plain = { textTransform: 'none' };
    return deepMerge(
      { button: plain, overline: plain },
      Object.fromEntries(Object.keys(typeScale).map((role) => [role, styleOf(role as TypeRole)])),
      Object.fromEntries(Object.entries(VARIANT_ROLES).map(([variant, role]) => [variant, styleOf(role)])),
      Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    );
  };
