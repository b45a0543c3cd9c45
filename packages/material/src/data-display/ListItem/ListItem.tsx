'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { typeOf } from '@lamella/base/serverElements';
import { Children, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { ListContext, useRowLayout } from '../List/ListContext';
import { listItemRecipe } from './ListItem.recipe';
import type { ListItemTypeMap } from './ListItem.types';

function endsInSecondaryAction(children: ReactNode): boolean {
  if (Array.isArray(children)) return endsInSecondaryAction(children.findLast(Boolean));
  return typeOf(children)?.muiName === 'ListItemSecondaryAction';
}

/** A row of a list. */
export const ListItem: OverridableComponent<ListItemTypeMap<unknown, 'li'>> = defineComponent(
  listItemRecipe,
  (props, render) => {
    const { children, component, ContainerComponent = 'li', secondaryAction } = props;
    const layout = useRowLayout(props, render);
    if (!endsInSecondaryAction(children)) {
      const action = secondaryAction ? render.secondaryAction(null, secondaryAction) : null;
      return <ListContext.Provider value={layout}>{render.root(null, children, action)}</ListContext.Provider>;
    }

    // The older form: the action stands beside the row, in a container that takes the ref.
    const content = Children.toArray(children);
    const action = content.pop();
    const { ref } = render.rest;
    delete render.rest.ref;
    const nestsItems = component === 'li' && ContainerComponent === 'li';
    render.setState({ hasSecondaryAction: true, component: !component || nestsItems ? 'div' : component });
    const container = mergeProps({ as: ContainerComponent, ref }, props.ContainerProps);
    return (
      <ListContext.Provider value={layout}>
        {render.container(container, render.root(null, content), action)}
      </ListContext.Provider>
    );
  },
  { deprecated: { components: 'slots', componentsProps: 'slotProps' } },
);
