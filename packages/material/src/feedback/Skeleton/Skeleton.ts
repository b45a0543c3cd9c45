'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { skeletonRecipe, type SkeletonClasses } from './Skeleton.recipe';

export interface SkeletonPropsVariantOverrides {}

export interface SkeletonOwnProps extends StyleProps<SkeletonClasses> {
  /** How the placeholder moves, or false to keep it still. The default is `pulse`. */
  animation?: 'pulse' | 'wave' | false | undefined;
  /** Elements that stay hidden and lend the placeholder their size. */
  children?: ReactNode;
  /** The height, in pixels or as a CSS length. */
  height?: number | string | undefined;
  /** The shape. The default is a line of text. */
  variant?:
    OverridableStringUnion<'text' | 'rectangular' | 'rounded' | 'circular', SkeletonPropsVariantOverrides> | undefined;
  /** The width, in pixels or as a CSS length. */
  width?: number | string | undefined;
}

export interface SkeletonTypeMap<AdditionalProps = unknown, Root extends ElementType = 'span'> {
  props: AdditionalProps & SkeletonOwnProps;
  defaultComponent: Root;
}

export type SkeletonProps<Root extends ElementType = 'span', AdditionalProps = unknown> = PolymorphicProps<
  SkeletonTypeMap<AdditionalProps, Root>,
  Root
>;

/** A placeholder in the shape of content that is still loading. */
export const Skeleton: OverridableComponent<SkeletonTypeMap> = defineComponent(
  skeletonRecipe,
  ({ children, height, width }, render) => {
    const hasChildren = Boolean(children);
    render.setState({ hasChildren, fitContent: hasChildren && !width, heightAuto: hasChildren && !height });
    return render.root({ style: { width, height } });
  },
);
