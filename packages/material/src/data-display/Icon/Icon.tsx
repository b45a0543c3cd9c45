'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PaletteColorName,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { iconRecipe, type IconClasses } from './Icon.recipe';

export interface IconPropsColorOverrides {}
export interface IconPropsSizeOverrides {}

export interface IconOwnProps extends StyleProps<IconClasses> {
  /** The class that selects the icon font. The default is `material-icons`. */
  baseClassName?: string | undefined;
  /** The icon's name in the font. */
  children?: ReactNode;
  /** A colour of the theme. */
  color?:
    OverridableStringUnion<PaletteColorName | 'inherit' | 'action' | 'disabled', IconPropsColorOverrides> | undefined;
  /** The size, or `inherit` for that of the text around. */
  fontSize?: OverridableStringUnion<'inherit' | 'small' | 'medium' | 'large', IconPropsSizeOverrides> | undefined;
}

export interface IconTypeMap<AdditionalProps = unknown, Root extends ElementType = 'span'> {
  props: AdditionalProps & IconOwnProps;
  defaultComponent: Root;
}

export type IconProps<Root extends ElementType = 'span', AdditionalProps = unknown> = PolymorphicProps<
  IconTypeMap<AdditionalProps, Root>,
  Root
>;

/** An icon from an icon font, which the page must load. */
export const Icon: OverridableComponent<IconTypeMap> & { muiName: string } = defineComponent(
  iconRecipe,
  // A translated name would match no glyph.
  ({ baseClassName }, render) => render.root({ className: `${baseClassName ?? ''} notranslate`, 'aria-hidden': true }),
  { muiName: 'Icon' },
);
