'use client';
import type { JSX, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { imageListItemBarRecipe, type ImageListItemBarClasses } from './ImageListItemBar.recipe';

export interface ImageListItemBarProps extends Omit<ElementProps<'div'>, 'title'>, StyleProps<ImageListItemBarClasses> {
  /** A control beside the text, usually an IconButton. */
  actionIcon?: ReactNode;
  /** The side of the control. The default is `right`. */
  actionPosition?: 'left' | 'right' | undefined;
  /** Over the image's top or bottom, or below it. The default is `bottom`. */
  position?: 'below' | 'top' | 'bottom' | undefined;
  /** A second, smaller line. */
  subtitle?: ReactNode;
  /** The first line. */
  title?: ReactNode;
}

export type ImageListItemBarOwnerState = Omit<ImageListItemBarProps, 'classes'>;

/** The caption of a tile in an image list. */
export const ImageListItemBar: (props: ImageListItemBarProps) => JSX.Element = defineComponent(
  imageListItemBarRecipe,
  ({ actionIcon, subtitle, title }, render) =>
    render.root(
      null,
      render.titleWrap(null, render.title(null, title), subtitle ? render.subtitle(null, subtitle) : null),
      actionIcon ? render.actionIcon(null, actionIcon) : null,
    ),
);
