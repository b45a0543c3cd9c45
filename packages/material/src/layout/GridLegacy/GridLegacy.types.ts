import type { Breakpoint, ResponsiveStyleValue, SystemProps } from '@lamella/system';
import type { ElementType, ReactNode } from 'react';
import type { PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { Theme } from '../../theme/theme.types';
import type { GridLegacyClasses } from './GridLegacy.recipe';

export type GridLegacyDirection = 'row' | 'row-reverse' | 'column' | 'column-reverse';
export type GridLegacySpacing = number | string;
export type GridLegacyWrap = 'nowrap' | 'wrap' | 'wrap-reverse';
export type GridLegacySize = 'auto' | number;

/** An item's width from each breakpoint up: a number of columns, true for the room left, or `auto` for its content's. */
type Sizes<Key extends string> = { [Name in Key]?: boolean | GridLegacySize | undefined };

export interface RegularBreakpoints extends Sizes<'xs' | 'sm' | 'md' | 'lg' | 'xl'> {}

interface LayoutProps extends Sizes<Breakpoint> {
  /** The content. */
  children?: ReactNode;
  /** How many columns there are. The default is the surrounding container's number, or 12. */
  columns?: ResponsiveStyleValue<number> | undefined;
  /** The space between columns, in place of `spacing`. */
  columnSpacing?: ResponsiveStyleValue<GridLegacySpacing> | undefined;
  /** Lays the children out on columns. */
  container?: boolean | undefined;
  /** The way that a container's items run. The default is `row`. */
  direction?: ResponsiveStyleValue<GridLegacyDirection> | undefined;
  /** Takes the spacing of the container around it. */
  item?: boolean | undefined;
  /** The space between rows, in place of `spacing`. */
  rowSpacing?: ResponsiveStyleValue<GridLegacySpacing> | undefined;
  /** The space between items: a multiple of the theme's unit, or a CSS length. */
  spacing?: ResponsiveStyleValue<GridLegacySpacing> | undefined;
  /** Whether a container's items go on to further rows. The default is `wrap`. */
  wrap?: GridLegacyWrap | undefined;
  /** Lets an item be narrower than its content, so that text can be cut short. */
  zeroMinWidth?: boolean | undefined;
}

export interface GridLegacyOwnerState extends LayoutProps {}

export interface GridLegacyOwnProps extends LayoutProps, SystemProps<Theme>, StyleProps<GridLegacyClasses> {}

export interface GridLegacyTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & GridLegacyOwnProps;
  defaultComponent: Root;
}

export type GridLegacyProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  GridLegacyTypeMap<AdditionalProps, Root>,
  Root
>;
