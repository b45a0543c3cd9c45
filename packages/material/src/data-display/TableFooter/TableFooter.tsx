'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { sectionBody } from '../Table/sectionBody';
import { tableFooterRecipe, type TableFooterClasses } from './TableFooter.recipe';

export interface TableFooterOwnProps extends StyleProps<TableFooterClasses> {
  /** The rows. */
  children?: ReactNode;
}

export interface TableFooterTypeMap<AdditionalProps = unknown, Root extends ElementType = 'tfoot'> {
  props: AdditionalProps & TableFooterOwnProps;
  defaultComponent: Root;
}

export type TableFooterProps<Root extends ElementType = 'tfoot', AdditionalProps = unknown> = PolymorphicProps<
  TableFooterTypeMap<AdditionalProps, Root>,
  Root
>;

/** The rows below a table's data, for totals or pagination. */
export const TableFooter: OverridableComponent<TableFooterTypeMap> = defineComponent(
  tableFooterRecipe,
  sectionBody('footer'),
);
