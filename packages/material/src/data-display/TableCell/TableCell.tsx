'use client';
import { cellAttributes } from '@lamella/base/table';
import { useContext, type JSX, type Ref, type TdHTMLAttributes, type ThHTMLAttributes } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementTypeFor, OverridableStringUnion, StyleProps } from '../../engine/props.types';
import { TableContext, TableSectionContext } from '../Table/TableContext';
import { tableCellRecipe, type TableCellClasses } from './TableCell.recipe';

export interface TableCellPropsSizeOverrides {}
export interface TableCellPropsVariantOverrides {}

export type SortDirection = 'asc' | 'desc' | false;
export type TableCellBaseProps = ThHTMLAttributes<HTMLTableCellElement> & TdHTMLAttributes<HTMLTableCellElement>;

export interface TableCellProps extends Omit<TableCellBaseProps, 'align'>, StyleProps<TableCellClasses> {
  /** Where the content sits. Numbers read best on the right. */
  align?: 'inherit' | 'left' | 'center' | 'right' | 'justify' | undefined;
  /** The element or component to render. The default is `th` in the head, and `td` elsewhere. */
  component?: ElementTypeFor<TableCellBaseProps, HTMLTableCellElement> | undefined;
  /** The padding. The default is the table's. */
  padding?: 'normal' | 'checkbox' | 'none' | undefined;
  /** A ref to the cell's element. */
  ref?: Ref<unknown> | undefined;
  /** The size. The default is the table's. */
  size?: OverridableStringUnion<'small' | 'medium', TableCellPropsSizeOverrides> | undefined;
  /** Tells screen readers that the rows are sorted by this column. */
  sortDirection?: SortDirection | undefined;
  /** The look. The default follows the part of the table that the cell is in. */
  variant?: OverridableStringUnion<'head' | 'body' | 'footer', TableCellPropsVariantOverrides> | undefined;
}

/** One cell of a table. */
export const TableCell: (props: TableCellProps) => JSX.Element = defineComponent(tableCellRecipe, (props, render) => {
  const table = useContext(TableContext);
  const section = useContext(TableSectionContext);
  const inHead = section === 'head';
  const element = props.component || (inHead ? 'th' : 'td');
  const variant = props.variant || section;
  render.setState({
    component: element,
    padding: props.padding || table.padding || 'normal',
    size: props.size || table.size || 'medium',
    stickyHeader: variant === 'head' && table.stickyHeader,
    variant,
  });
  return render.root(cellAttributes({ element, inHead, scope: props.scope, sortDirection: props.sortDirection }));
});
