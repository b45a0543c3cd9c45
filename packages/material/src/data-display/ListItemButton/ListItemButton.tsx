'use client';
import { useAutoFocus } from '@lamella/base/autoFocus';
import { mergeProps } from '@lamella/base/mergeProps';
import { useRef, type ElementType, type ReactNode } from 'react';
import type {
  ButtonBaseOwnerState,
  ExtendButtonBase,
  ExtendButtonBaseTypeMap,
} from '../../buttons/ButtonBase/ButtonBase.types';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import type { PolymorphicProps, StyleProps } from '../../engine/props.types';
import { ListContext, useRowLayout } from '../List/ListContext';
import { listItemButtonRecipe, type ListItemButtonClasses } from './ListItemButton.recipe';

export interface ListItemButtonBaseProps extends StyleProps<ListItemButtonClasses> {
  /** Lines the row's parts up at their middles or at the top. */
  alignItems?: 'flex-start' | 'center' | undefined;
  /** Focuses the row when it mounts, and whenever this turns true. */
  autoFocus?: boolean | undefined;
  /** The content. */
  children?: ReactNode;
  /** Makes the row compact. The rows of a dense list always are. */
  dense?: boolean | undefined;
  /** Stops the row from acting, and takes it out of the tab order. */
  disabled?: boolean | undefined;
  /** Removes the padding at the sides. */
  disableGutters?: boolean | undefined;
  /** Draws a line under the row. */
  divider?: boolean | undefined;
  /** Tints the row as the chosen one. */
  selected?: boolean | undefined;
}

export interface ListItemButtonOwnProps extends ListItemButtonBaseProps {}

export type ListItemButtonTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'div',
> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & ListItemButtonOwnProps;
  defaultComponent: Root;
}>;

export type ListItemButtonProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ListItemButtonTypeMap<AdditionalProps, Root>,
  Root
>;

export type ListItemButtonOwnerState = ButtonBaseOwnerState & Omit<ListItemButtonOwnProps, 'classes'>;

/** A row that acts as a button or a link. */
export const ListItemButton: ExtendButtonBase<ListItemButtonTypeMap> = defineComponent(
  listItemButtonRecipe,
  (props, render) => {
    const { href, to } = render.rest;
    const { component = 'div' } = props;
    const layout = useRowLayout(props, render);
    const ref = useRef<HTMLElement>(null);
    useAutoFocus(ref, props.autoFocus);
    // ButtonBase makes a link of a button, but of no other element.
    render.setState({ component: component === 'div' && (href || to) ? 'button' : component });
    const { getRootProps, ripple } = useButtonBase(props, render);
    const own = to && !href ? { ref, href: to } : { ref };
    return (
      <ListContext.Provider value={layout}>
        {render.root((external) => getRootProps(mergeProps(own, external)), props.children, ripple)}
      </ListContext.Provider>
    );
  },
);
