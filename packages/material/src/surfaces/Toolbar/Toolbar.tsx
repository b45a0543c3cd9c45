'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { toolbarRecipe, type ToolbarClasses } from './Toolbar.recipe';

export interface ToolbarPropsVariantOverrides {}

export interface ToolbarOwnProps extends StyleProps<ToolbarClasses> {
  /** The title and controls, laid out in a row. */
  children?: ReactNode;
  /** Removes the padding at the sides. */
  disableGutters?: boolean | undefined;
  /** The height: `regular` follows the theme's toolbar mixin. */
  variant?: OverridableStringUnion<'regular' | 'dense', ToolbarPropsVariantOverrides> | undefined;
}

export interface ToolbarTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & ToolbarOwnProps;
  defaultComponent: Root;
}

export type ToolbarProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ToolbarTypeMap<AdditionalProps, Root>,
  Root
>;

/** A row of standard height, for the content of an AppBar. */
export const Toolbar: OverridableComponent<ToolbarTypeMap> = defineComponent(toolbarRecipe);
