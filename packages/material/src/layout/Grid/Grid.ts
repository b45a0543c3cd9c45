'use client';
import type { SystemProps } from '@lamella/system';
import { createGrid, type GridBaseProps } from '@lamella/system/Grid';
import type { ElementType } from 'react';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { Theme } from '../../theme/theme.types';
import { themeSource } from '../../theme/themeSource';
import type { GridClassKey } from './Grid.recipe';

export interface GridOwnProps extends GridBaseProps, SystemProps<Theme>, StyleProps<Record<GridClassKey, string>> {}

export interface GridTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & GridOwnProps;
  defaultComponent: Root;
}

export type GridProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  GridTypeMap<AdditionalProps, Root>,
  Root
>;

/** A container of columns, an item that spans some of them, or both. */
export const Grid = createGrid(themeSource) as OverridableComponent<GridTypeMap>;
