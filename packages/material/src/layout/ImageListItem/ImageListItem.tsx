'use client';
import {
  Children,
  cloneElement,
  Fragment,
  isValidElement,
  useContext,
  type ElementType,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps, WithDefaults } from '../../engine/props.types';
import { isMuiElement } from '../../utils/isMuiElement';
import { ImageListContext, type ImageListLayout } from '../ImageList/ImageListContext';
import { imageListItemRecipe, type ImageListItemClasses } from './ImageListItem.recipe';

export interface ImageListItemOwnProps extends StyleProps<ImageListItemClasses> {
  /** The content: usually an `img`, and perhaps a bar. */
  children?: ReactNode;
  /** How many columns the item spans. */
  cols?: number | undefined;
  /** How many rows the item spans. */
  rows?: number | undefined;
}

export interface ImageListItemTypeMap<AdditionalProps = unknown, Root extends ElementType = 'li'> {
  props: AdditionalProps & ImageListItemOwnProps;
  defaultComponent: Root;
}

export type ImageListItemProps<Root extends ElementType = 'li', AdditionalProps = unknown> = PolymorphicProps<
  ImageListItemTypeMap<AdditionalProps, Root>,
  Root
>;

export type ImageListItemOwnerState = WithDefaults<Omit<ImageListItemOwnProps, 'classes'>, 'cols' | 'rows'> &
  ImageListLayout;

/** The image is the user's own element, and carries a public class. */
function withImageClass(children: ReactNode, classOf: (own: string | undefined) => string): ReactNode {
  return Children.map(children, (child) => {
    if (!isValidElement<HTMLAttributes<Element>>(child)) return child;
    if (child.type === Fragment) return withImageClass(child.props.children, classOf);
    const isImage = child.type === 'img' || isMuiElement(child, ['Image']);
    return isImage ? cloneElement(child, { className: classOf(child.props.className) }) : child;
  });
}

/** One tile of an image list. */
export const ImageListItem: OverridableComponent<ImageListItemTypeMap> = defineComponent(
  imageListItemRecipe,
  ({ children, cols, gap, rowHeight, rows, variant }, render) => {
    const height = rowHeight === 'auto' ? rowHeight : rows * (rowHeight + gap) - gap;
    const place =
      variant === 'masonry'
        ? { marginBottom: gap, breakInside: 'avoid' }
        : { gridColumnEnd: `span ${cols}`, gridRowEnd: `span ${rows}` };
    return render.root(
      { style: { height: variant === 'woven' ? undefined : height, ...place } },
      withImageClass(children, (own) => render.classOf('img', own)),
    );
  },
  { useContextProps: () => useContext(ImageListContext) },
);
