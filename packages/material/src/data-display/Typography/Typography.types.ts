import type { SystemProps } from '@lamella/system';
import type { ElementType, ReactNode } from 'react';
import type { OverridableStringUnion, PaletteColorName, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { TypographyVariant } from '../../theme/createTypography';
import type { TypeText } from '../../theme/palette.types';
import type { Theme } from '../../theme/theme.types';
import type { TypographyClasses } from './Typography.recipe';

export interface TypographyPropsColorOverrides {}
export interface TypographyPropsVariantOverrides {}

type Variant = OverridableStringUnion<TypographyVariant | 'inherit', TypographyPropsVariantOverrides>;
type ColorName = PaletteColorName | `text${Capitalize<keyof TypeText>}`;

export interface TypographyOwnProps extends Omit<SystemProps<Theme>, 'color'>, StyleProps<TypographyClasses> {
  /** The alignment of the lines. */
  align?: 'inherit' | 'left' | 'center' | 'right' | 'justify' | undefined;
  /** The text. */
  children?: ReactNode;
  /** A palette colour, a text colour such as `textSecondary`, or any colour that `sx` takes. */
  color?: OverridableStringUnion<ColorName, TypographyPropsColorOverrides> | (string & {}) | undefined;
  /** Adds a small margin below. */
  gutterBottom?: boolean | undefined;
  /** Keeps the text on one line and cuts it with an ellipsis. The element must be a block with a width. */
  noWrap?: boolean | undefined;
  /** Renders a `<p>` with a margin below. @deprecated Use `component` and `sx`. */
  paragraph?: boolean | undefined;
  /** A style from the theme's typography. */
  variant?: Variant | undefined;
  /** The element for each variant, where it differs from the default. */
  variantMapping?: Partial<Record<Variant, string>> | undefined;
}

/** The state that every component on Typography's recipe has. */
export type TypographyOwnerState = Pick<
  TypographyOwnProps,
  'align' | 'children' | 'color' | 'gutterBottom' | 'noWrap' | 'paragraph' | 'variant' | 'variantMapping'
>;

export interface TypographyTypeMap<AdditionalProps = unknown, Root extends ElementType = 'span'> {
  props: AdditionalProps & TypographyOwnProps;
  defaultComponent: Root;
}

export type TypographyProps<Root extends ElementType = 'span', AdditionalProps = unknown> = PolymorphicProps<
  TypographyTypeMap<AdditionalProps, Root>,
  Root
>;
