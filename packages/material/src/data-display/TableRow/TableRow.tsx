'use client';
import { tablePartAttributes } from '@lamella/base/table';
import { useContext, type ElementType, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { TableSectionContext } from '../Table/TableContext';
import { tableRowRecipe, type TableRowClasses } from './TableRow.recipe';

export interface TableRowOwnProps extends StyleProps<TableRowClasses> {
  /** The cells. */
  children?: ReactNode;
  /** Shades the row under the pointer. */
  hover?: boolean | undefined;
  /** Shades the row as chosen. */
  selected?: boolean | undefined;
}

export interface TableRowTypeMap<AdditionalProps = unknown, Root extends ElementType = 'tr'> {
  props: AdditionalProps & TableRowOwnProps;
  defaultComponent: Root;
}

export type TableRowProps<Root extends ElementType = 'tr', AdditionalProps = unknown> = PolymorphicProps<
  TableRowTypeMap<AdditionalProps, Root>,
  Root
>;

/** One row of a table. */
export const TableRow: OverridableComponent<TableRowTypeMap> = defineComponent(tableRowRecipe, (props, render) => {
  const section = useContext(TableSectionContext);
  render.setState({ head: section === 'head', footer: section === 'footer' });
  return render.root(tablePartAttributes('tr', props.component));
});
