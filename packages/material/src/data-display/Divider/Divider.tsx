'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { dividerRecipe, type DividerClasses } from './Divider.recipe';

export interface DividerPropsVariantOverrides {}

export interface DividerOwnProps extends StyleProps<DividerClasses> {
  /** Pins the line to the bottom of its positioned parent. */
  absolute?: boolean | undefined;
  /** Content to set into the line. */
  children?: ReactNode;
  /** Stretches a vertical line to the height of its flex container. */
  flexItem?: boolean | undefined;
  /** @deprecated Lighten the line with `sx={{ opacity: 0.6 }}`. */
  light?: boolean | undefined;
  /** The direction of the line. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** Where along a horizontal line the content sits. */
  textAlign?: 'center' | 'right' | 'left' | undefined;
  /** How far the line keeps from the edges. */
  variant?: OverridableStringUnion<'fullWidth' | 'inset' | 'middle', DividerPropsVariantOverrides> | undefined;
}

export interface DividerTypeMap<AdditionalProps = unknown, Root extends ElementType = 'hr'> {
  props: AdditionalProps & DividerOwnProps;
  defaultComponent: Root;
}

export type DividerProps<Root extends ElementType = 'hr', AdditionalProps = unknown> = PolymorphicProps<
  DividerTypeMap<AdditionalProps, Root>,
  Root
>;

export interface DividerOwnerState extends Omit<DividerOwnProps, 'classes'> {
  component?: ElementType | undefined;
  withChildren?: boolean | undefined;
}

/** A thin line between groups of content. */
export const Divider: OverridableComponent<DividerTypeMap> = defineComponent(dividerRecipe, (props, render) => {
  const { children, orientation } = props;
  const component = props.component ?? (children || orientation === 'vertical' ? 'div' : 'hr');
  const role = render.rest.role ?? (component === 'hr' ? undefined : 'separator');
  const statesOrientation = role === 'separator' && component !== 'hr';
  render.setState({ component, withChildren: Boolean(children) });
  return render.root(
    { role, 'aria-orientation': statesOrientation ? orientation : undefined },
    children ? render.wrapper(null, children) : null,
  );
});
