import type { ElementType, ReactNode } from 'react';
import type { SystemProps } from '../../sx/systemProps';
import type { SxProps } from '../../sx/types';
import type { Breakpoint } from '../../theme/createBreakpoints/createBreakpoints';
import type { Theme } from '../../theme/createTheme/createTheme';
import type { PolymorphicProps } from '../../utils/types';

type ByBreakpoint<Value> = Value | Array<Value | null> | { [Key in Breakpoint]?: Value | null };

export type GridDirection = 'row' | 'row-reverse' | 'column' | 'column-reverse';
export type GridSpacing = number | string;
export type GridWrap = 'nowrap' | 'wrap' | 'wrap-reverse';
export type GridSize = 'auto' | 'grow' | number | false;
export type GridOffset = 'auto' | number;

export interface GridBaseProps {
  /** The content. */
  children?: ReactNode;
  /** How many columns a container has. The default is 12, or its parent's number if it is nested. */
  columns?: ByBreakpoint<number> | undefined;
  /** The space between columns, in place of `spacing`. */
  columnSpacing?: ByBreakpoint<GridSpacing> | undefined;
  /** Lays the children out on columns. */
  container?: boolean | undefined;
  /** The way that a container's items run. The default is `row`. */
  direction?: ByBreakpoint<GridDirection> | undefined;
  /** The empty columns before an item, or `auto` to push it to the end. */
  offset?: ByBreakpoint<GridOffset> | undefined;
  /** The space between rows, in place of `spacing`. */
  rowSpacing?: ByBreakpoint<GridSpacing> | undefined;
  /** An item's width: a number of columns, `grow` for the room left, or `auto` for its content's. */
  size?: ByBreakpoint<GridSize> | undefined;
  /** The space between items: a multiple of the theme's unit, or a CSS length. */
  spacing?: ByBreakpoint<GridSpacing> | undefined;
  /** How deep a container is nested. Above 0 it inherits columns and spacing. A parent container sets it. */
  unstable_level?: number | undefined;
  /** Whether a container's items go on to further rows. The default is `wrap`. */
  wrap?: GridWrap | undefined;
}

export interface GridOwnerState extends GridBaseProps {
  unstable_level: number;
}

interface SystemGridProps extends GridBaseProps, SystemProps<Theme> {
  /** Styles with access to the theme. */
  sx?: SxProps<Theme> | undefined;
}

export interface GridTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & SystemGridProps;
  defaultComponent: Root;
}

export type GridProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  GridTypeMap<AdditionalProps, Root>,
  Root
>;
