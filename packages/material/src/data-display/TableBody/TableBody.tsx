'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { sectionBody } from '../Table/sectionBody';
import { tableBodyRecipe, type TableBodyClasses } from './TableBody.recipe';

export interface TableBodyOwnProps extends StyleProps<TableBodyClasses> {
  /** The rows. */
  children?: ReactNode;
}

export interface TableBodyTypeMap<AdditionalProps = unknown, Root extends ElementType = 'tbody'> {
  props: AdditionalProps & TableBodyOwnProps;
  defaultComponent: Root;
}

export type TableBodyProps<Root extends ElementType = 'tbody', AdditionalProps = unknown> = PolymorphicProps<
  TableBodyTypeMap<AdditionalProps, Root>,
  Root
>;

/** The rows that hold a table's data. */
export const TableBody: OverridableComponent<TableBodyTypeMap> = defineComponent(tableBodyRecipe, sectionBody('body'));
