'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  OverridableTypeMap,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { paperRecipe, type PaperClasses } from './Paper.recipe';

export interface PaperPropsVariantOverrides {}

export interface PaperOwnProps extends StyleProps<PaperClasses> {
  /** The content. */
  children?: ReactNode;
  /** How high the surface floats: an index into the theme's shadows, from 0 to 24. */
  elevation?: number | undefined;
  /** Leaves the corners sharp. */
  square?: boolean | undefined;
  /** Whether a shadow or a border sets the surface apart. */
  variant?: OverridableStringUnion<'elevation' | 'outlined', PaperPropsVariantOverrides> | undefined;
}

export type PaperOwnerState = Omit<PaperOwnProps, 'classes'>;

export interface PaperTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & PaperOwnProps;
  defaultComponent: Root;
}

/** Adds Paper's props, except `Removed`, to a component's own. */
export interface ExtendPaperTypeMap<Map extends OverridableTypeMap, Removed extends string = ''> {
  props: Map['props'] & Omit<PaperOwnProps, Removed>;
  defaultComponent: Map['defaultComponent'];
}

export type PaperProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  PaperTypeMap<AdditionalProps, Root>,
  Root
>;

/** A surface that is raised above the page, or outlined on it. */
export const Paper: OverridableComponent<PaperTypeMap> = defineComponent(paperRecipe);
