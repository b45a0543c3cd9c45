'use client';
import { useMemo, type ElementType, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PolymorphicProps,
  StyleProps,
  WithDefaults,
} from '../../engine/props.types';
import { imageListRecipe, type ImageListClasses } from './ImageList.recipe';
import { ImageListContext } from './ImageListContext';

export interface ImageListPropsVariantOverrides {}

export interface ImageListOwnProps extends StyleProps<ImageListClasses> {
  /** The items. */
  children: NonNullable<ReactNode>;
  /** The number of columns. The default is 2. */
  cols?: number | undefined;
  /** The space between items, in pixels. The default is 4. */
  gap?: number | undefined;
  /** The height of a row in pixels, or `auto` for its content's. */
  rowHeight?: number | 'auto' | undefined;
  /** How the items are arranged. The default is `standard`. */
  variant?:
    OverridableStringUnion<'masonry' | 'quilted' | 'standard' | 'woven', ImageListPropsVariantOverrides> | undefined;
}

export interface ImageListTypeMap<AdditionalProps = unknown, Root extends ElementType = 'ul'> {
  props: AdditionalProps & ImageListOwnProps;
  defaultComponent: Root;
}

export type ImageListProps<Root extends ElementType = 'ul', AdditionalProps = unknown> = PolymorphicProps<
  ImageListTypeMap<AdditionalProps, Root>,
  Root
>;

export type ImageListOwnerState = WithDefaults<Omit<ImageListOwnProps, 'classes'>, 'cols' | 'gap' | 'rowHeight'>;

/** Images on a grid. */
export const ImageList: OverridableComponent<ImageListTypeMap> = defineComponent(
  imageListRecipe,
  ({ cols, gap, rowHeight, variant }, render) => {
    const layout = useMemo(() => ({ gap, rowHeight, variant }), [gap, rowHeight, variant]);
    const style =
      variant === 'masonry'
        ? { columnCount: cols, columnGap: gap }
        : { gridTemplateColumns: `repeat(${cols}, 1fr)`, gap };
    return <ImageListContext.Provider value={layout}>{render.root({ style })}</ImageListContext.Provider>;
  },
);
