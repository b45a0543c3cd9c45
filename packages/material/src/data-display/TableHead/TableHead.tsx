'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { sectionBody } from '../Table/sectionBody';
import { tableHeadRecipe, type TableHeadClasses } from './TableHead.recipe';

export interface TableHeadOwnProps extends StyleProps<TableHeadClasses> {
  /** The rows. */
  children?: ReactNode;
}

export interface TableHeadTypeMap<AdditionalProps = unknown, Root extends ElementType = 'thead'> {
  props: AdditionalProps & TableHeadOwnProps;
  defaultComponent: Root;
}

export type TableHeadProps<Root extends ElementType = 'thead', AdditionalProps = unknown> = PolymorphicProps<
  TableHeadTypeMap<AdditionalProps, Root>,
  Root
>;

/** The rows that name a table's columns. */
export const TableHead: OverridableComponent<TableHeadTypeMap> = defineComponent(tableHeadRecipe, sectionBody('head'));
