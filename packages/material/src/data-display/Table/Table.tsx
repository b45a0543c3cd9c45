'use client';
import { tablePartAttributes } from '@lamella/base/table';
import { useMemo, type ElementType, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { tableRecipe, type TableClasses } from './Table.recipe';
import { TableContext } from './TableContext';

export interface TablePropsSizeOverrides {}

export interface TableOwnProps extends StyleProps<TableClasses> {
  /** The head, body and footer. */
  children?: ReactNode;
  /** The padding of cells that set none. */
  padding?: 'normal' | 'checkbox' | 'none' | undefined;
  /** The size of cells that set none. */
  size?: OverridableStringUnion<'small' | 'medium', TablePropsSizeOverrides> | undefined;
  /** Keeps the head in view while the rows scroll. */
  stickyHeader?: boolean | undefined;
}

export interface TableTypeMap<AdditionalProps = unknown, Root extends ElementType = 'table'> {
  props: AdditionalProps & TableOwnProps;
  defaultComponent: Root;
}

export type TableProps<Root extends ElementType = 'table', AdditionalProps = unknown> = PolymorphicProps<
  TableTypeMap<AdditionalProps, Root>,
  Root
>;

/** Data in rows and columns. */
export const Table: OverridableComponent<TableTypeMap> = defineComponent(tableRecipe, (props, render) => {
  const { component, padding, size, stickyHeader } = props;
  const table = useMemo(() => ({ padding, size, stickyHeader }), [padding, size, stickyHeader]);
  return (
    <TableContext.Provider value={table}>{render.root(tablePartAttributes('table', component))}</TableContext.Provider>
  );
});
