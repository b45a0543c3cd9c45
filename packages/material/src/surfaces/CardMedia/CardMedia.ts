'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { cardMediaRecipe, type CardMediaClasses } from './CardMedia.recipe';

export interface CardMediaOwnProps extends StyleProps<CardMediaClasses> {
  /** The content. */
  children?: ReactNode;
  /** The address of a background image, which needs a height to show; or the `src` of a media `component`. */
  image?: string | undefined;
  /** The address for a `component` that is `img`, `picture`, `video`, `audio` or `iframe`. */
  src?: string | undefined;
}

export interface CardMediaTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & CardMediaOwnProps;
  defaultComponent: Root;
}

export type CardMediaProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  CardMediaTypeMap<AdditionalProps, Root>,
  Root
>;

/** Escapes what would end the string, so that an address stays one address. */
const cssUrl = (address: string): string =>
  `url("${String(address).replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}")`;

/** A picture, video or other medium as wide as its Card. */
export const CardMedia: OverridableComponent<CardMediaTypeMap> = defineComponent(
  cardMediaRecipe,
  ({ component, image, src }, render) => {
    const isImageComponent = component === 'img' || component === 'picture';
    const isMediaComponent =
      isImageComponent || component === 'video' || component === 'audio' || component === 'iframe';
    render.setState({ isImageComponent, isMediaComponent });
    if (isMediaComponent) return render.root({ src: image || src });
    return render.root(image ? { role: 'img', style: { backgroundImage: cssUrl(image) } } : null);
  },
);
