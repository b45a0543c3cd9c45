import type { ElementType, HTMLAttributes, JSXElementConstructor, ReactNode, SVGAttributes } from 'react';
import type { ExtendButtonBaseTypeMap } from '../../buttons/ButtonBase/ButtonBase.types';
import type { CreateSlotsAndSlotProps, PolymorphicProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { TableSortLabelClasses } from './TableSortLabel.recipe';

export interface TableSortLabelRootSlotPropsOverrides {}
export interface TableSortLabelIconSlotPropsOverrides {}

export interface TableSortLabelSlots {
  /** The button. */
  root?: ElementType | undefined;
  /** The arrow. */
  icon?: ElementType | undefined;
}

export type TableSortLabelSlotsAndSlotProps = CreateSlotsAndSlotProps<
  TableSortLabelSlots,
  {
    root: SlotProps<
      ElementType<HTMLAttributes<HTMLSpanElement>>,
      TableSortLabelRootSlotPropsOverrides,
      TableSortLabelOwnerState
    >;
    icon: SlotProps<
      ElementType<SVGAttributes<SVGSVGElement>>,
      TableSortLabelIconSlotPropsOverrides,
      TableSortLabelOwnerState
    >;
  }
>;

export interface TableSortLabelOwnProps extends StyleProps<TableSortLabelClasses> {
  /** Whether the rows are sorted by this column. */
  active?: boolean | undefined;
  /** The column's name. */
  children?: ReactNode;
  /** The order that the arrow shows. */
  direction?: 'asc' | 'desc' | undefined;
  /** Leaves out the arrow unless the label is active. */
  hideSortIcon?: boolean | undefined;
  /** The arrow, drawn pointing down. */
  IconComponent?: JSXElementConstructor<{ className: string }> | undefined;
}

export interface TableSortLabelOwnerState extends TableSortLabelOwnProps {}

export type TableSortLabelTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'span',
> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & TableSortLabelOwnProps & TableSortLabelSlotsAndSlotProps;
  defaultComponent: Root;
}>;

export type TableSortLabelProps<Root extends ElementType = 'span', AdditionalProps = unknown> = PolymorphicProps<
  TableSortLabelTypeMap<AdditionalProps, Root>,
  Root
>;
