'use client';
import { useContext, type ElementType, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { ListContext } from '../List/ListContext';
import { listItemSecondaryActionRecipe, type ListItemSecondaryActionClasses } from './ListItemSecondaryAction.recipe';

export interface ListItemSecondaryActionProps extends ElementProps<'div'>, StyleProps<ListItemSecondaryActionClasses> {
  /** The element or component to render as the root. */
  component?: ElementType | undefined;
}

/**
 * Holds a control at the end of a row.
 * @deprecated Use ListItem's `secondaryAction` prop.
 */
export const ListItemSecondaryAction: ((props: ListItemSecondaryActionProps) => JSX.Element) & { muiName: string } =
  defineComponent(
    listItemSecondaryActionRecipe,
    (_props, render) => {
      render.setState({ disableGutters: useContext(ListContext).disableGutters });
      return render.root();
    },
    { muiName: 'ListItemSecondaryAction' },
  );
