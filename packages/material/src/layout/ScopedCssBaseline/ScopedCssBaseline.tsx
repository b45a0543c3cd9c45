'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { scopedCssBaselineRecipe, type ScopedCssBaselineClasses } from './ScopedCssBaseline.recipe';

export interface ScopedCssBaselineOwnProps extends StyleProps<ScopedCssBaselineClasses> {
  /** The content that gets the baseline. */
  children?: ReactNode;
  /** Sets `color-scheme` from the palette's mode, so that scrollbars and native controls follow it. */
  enableColorScheme?: boolean | undefined;
}

export interface ScopedCssBaselineTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & ScopedCssBaselineOwnProps;
  defaultComponent: Root;
}

export type ScopedCssBaselineProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ScopedCssBaselineTypeMap<AdditionalProps, Root>,
  Root
>;

/** The styles of CssBaseline for one part of a page, leaving the rest alone. */
export const ScopedCssBaseline: OverridableComponent<ScopedCssBaselineTypeMap> =
  defineComponent(scopedCssBaselineRecipe);
