'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, OverridableTypeMap, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { listRecipe, type ListClasses } from './List.recipe';
import { ListContext, listLayout } from './ListContext';

export interface ListOwnProps extends StyleProps<ListClasses> {
  /** The rows. */
  children?: ReactNode;
  /** Makes every row compact. */
  dense?: boolean | undefined;
  /** Removes the space above and below the rows. */
  disablePadding?: boolean | undefined;
  /** A heading before the rows, usually a ListSubheader. */
  subheader?: ReactNode;
}

export interface ListTypeMap<AdditionalProps = unknown, Root extends ElementType = 'ul'> {
  props: AdditionalProps & ListOwnProps;
  defaultComponent: Root;
}

export type ListProps<Root extends ElementType = 'ul', AdditionalProps = unknown> = PolymorphicProps<
  ListTypeMap<AdditionalProps, Root>,
  Root
>;

/** Adds List's props to a component's own. */
export interface ExtendListTypeMap<Map extends OverridableTypeMap> {
  props: Map['props'] & ListTypeMap['props'];
  defaultComponent: Map['defaultComponent'];
}

export type ExtendList<Map extends OverridableTypeMap> = OverridableComponent<ExtendListTypeMap<Map>>;

export type ListOwnerState = Omit<ListOwnProps, 'classes'>;

/** A column of rows. */
export const List: ExtendList<ListTypeMap> = defineComponent(listRecipe, (props, render) => (
  <ListContext.Provider value={listLayout(props.dense)}>
    {render.root(null, props.subheader, props.children)}
  </ListContext.Provider>
));
