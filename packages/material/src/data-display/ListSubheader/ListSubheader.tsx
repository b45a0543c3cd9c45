'use client';
import { useContext, type ElementType, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { MenuOptionContext } from '../../navigation/MenuItem/MenuOptionContext';
import { asMenuPart } from '../../navigation/MenuItem/menuParts';
import { listSubheaderRecipe, type ListSubheaderClasses } from './ListSubheader.recipe';

export interface ListSubheaderOwnProps extends StyleProps<ListSubheaderClasses> {
  /** The heading. */
  children?: ReactNode;
  /** The colour of the text. */
  color?: 'default' | 'primary' | 'inherit' | undefined;
  /** Removes the padding at the sides. */
  disableGutters?: boolean | undefined;
  /** Lets the heading scroll away with its rows. */
  disableSticky?: boolean | undefined;
  /** Indents the heading to line up with the text of rows that have an icon. */
  inset?: boolean | undefined;
}

export interface ListSubheaderTypeMap<AdditionalProps = unknown, Root extends ElementType = 'li'> {
  props: AdditionalProps & ListSubheaderOwnProps;
  defaultComponent: Root;
}

export type ListSubheaderProps<Root extends ElementType = 'li', AdditionalProps = unknown> = PolymorphicProps<
  ListSubheaderTypeMap<AdditionalProps, Root>,
  Root
>;

/** A heading for the rows that follow it. */
export const ListSubheader: OverridableComponent<ListSubheaderTypeMap> = asMenuPart(
  'subheader',
  defineComponent(listSubheaderRecipe, (_props, render) =>
    // A listbox may hold no list item.
    render.root(useContext(MenuOptionContext) && { role: 'presentation' }),
  ),
);
