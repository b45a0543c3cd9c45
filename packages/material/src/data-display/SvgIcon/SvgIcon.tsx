'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { unwrapLazy } from '@lamella/base/serverElements';
import { isValidElement, type ElementType, type PropsWithChildren, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PaletteColorName,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { svgIconRecipe, type SvgIconClasses } from './SvgIcon.recipe';

export interface SvgIconPropsColorOverrides {}
export interface SvgIconPropsSizeOverrides {}

export interface SvgIconOwnProps extends StyleProps<SvgIconClasses> {
  /** The shapes, or one whole `<svg>` whose attributes and shapes the icon takes over. */
  children?: ReactNode;
  /** A colour of the theme. For any other, use `htmlColor`. */
  color?:
    | OverridableStringUnion<PaletteColorName | 'inherit' | 'action' | 'disabled', SvgIconPropsColorOverrides>
    | undefined;
  /** The size, or `inherit` for that of the text around. */
  fontSize?: OverridableStringUnion<'inherit' | 'small' | 'medium' | 'large', SvgIconPropsSizeOverrides> | undefined;
  /** A CSS colour, set as the `color` attribute. */
  htmlColor?: string | undefined;
  /** Leaves `viewBox` to the custom `component`. */
  inheritViewBox?: boolean | undefined;
  /** The `shape-rendering` attribute, for icons that come out blurred. */
  shapeRendering?: string | undefined;
  /** A name for the icon. Without one, assistive technology skips it. */
  titleAccess?: string | undefined;
  /** The coordinates that the shapes are drawn in. The default is `0 0 24 24`. */
  viewBox?: string | undefined;
}

export interface SvgIconOwnerState extends Omit<SvgIconOwnProps, 'classes'> {
  hasSvgAsChild?: boolean | undefined;
}

export interface SvgIconTypeMap<AdditionalProps = unknown, Root extends ElementType = 'svg'> {
  props: AdditionalProps & SvgIconOwnProps;
  defaultComponent: Root;
}

export type SvgIconProps<Root extends ElementType = 'svg', AdditionalProps = unknown> = PolymorphicProps<
  SvgIconTypeMap<AdditionalProps, Root>,
  Root
>;

/** An icon drawn in SVG, which takes the size and colour of text. */
export const SvgIcon: OverridableComponent<SvgIconTypeMap> & { muiName: string } = defineComponent(
  svgIconRecipe,
  (props, render) => {
    const { htmlColor, titleAccess } = props;
    const children = unwrapLazy(props.children);
    const own: Record<string, unknown> = { focusable: 'false' };
    if (htmlColor) own.color = htmlColor;
    if (titleAccess) own.role = 'img';
    else own['aria-hidden'] = true;
    if (!props.inheritViewBox) own.viewBox = props.viewBox;

    const svg = isValidElement<PropsWithChildren>(children) && children.type === 'svg' ? children.props : undefined;
    if (svg) render.setState({ hasSvgAsChild: true });
    return render.root(
      svg ? (external) => mergeProps(mergeProps(own, external), svg) : own,
      svg ? svg.children : children,
      titleAccess ? <title>{titleAccess}</title> : null,
    );
  },
  { muiName: 'SvgIcon' },
);
