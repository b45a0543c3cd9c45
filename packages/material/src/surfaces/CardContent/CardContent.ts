'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { cardContentRecipe, type CardContentClasses } from './CardContent.recipe';

export interface CardContentOwnProps extends StyleProps<CardContentClasses> {
  /** The content. */
  children?: ReactNode;
}

export interface CardContentTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & CardContentOwnProps;
  defaultComponent: Root;
}

export type CardContentProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  CardContentTypeMap<AdditionalProps, Root>,
  Root
>;

/** The padded body of a Card. */
export const CardContent: OverridableComponent<CardContentTypeMap> = defineComponent(cardContentRecipe);
