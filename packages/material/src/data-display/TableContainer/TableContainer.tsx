'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { tableContainerRecipe, type TableContainerClasses } from './TableContainer.recipe';

export interface TableContainerOwnProps extends StyleProps<TableContainerClasses> {
  /** The table. */
  children?: ReactNode;
}

export interface TableContainerTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & TableContainerOwnProps;
  defaultComponent: Root;
}

export type TableContainerProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  TableContainerTypeMap<AdditionalProps, Root>,
  Root
>;

/** Lets a table that is too wide scroll sideways. */
export const TableContainer: OverridableComponent<TableContainerTypeMap> = defineComponent(tableContainerRecipe);
