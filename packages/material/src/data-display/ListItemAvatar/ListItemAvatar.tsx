'use client';
import { useContext, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { ListContext } from '../List/ListContext';
import { listItemAvatarRecipe, type ListItemAvatarClasses } from './ListItemAvatar.recipe';

export interface ListItemAvatarProps extends ElementProps<'div'>, StyleProps<ListItemAvatarClasses> {}

/** Holds the avatar at the start of a row. */
export const ListItemAvatar: (props: ListItemAvatarProps) => JSX.Element = defineComponent(
  listItemAvatarRecipe,
  (_props, render) => {
    render.setState({ alignItems: useContext(ListContext).alignItems });
    return render.root();
  },
);
