'use client';
import { useContext, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { ListContext } from '../List/ListContext';
import { listItemIconRecipe, type ListItemIconClasses } from './ListItemIcon.recipe';

export interface ListItemIconProps extends ElementProps<'div'>, StyleProps<ListItemIconClasses> {}

/** Holds the icon at the start of a row. */
export const ListItemIcon: (props: ListItemIconProps) => JSX.Element = defineComponent(
  listItemIconRecipe,
  (_props, render) => {
    render.setState({ alignItems: useContext(ListContext).alignItems });
    return render.root();
  },
);
