'use client';
import type { UseMenuItemOptions } from '@lamella/base/menu';
import type { ReactElement, ReactNode } from 'react';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { ListContext, useRowLayout } from '../../data-display/List/ListContext';
import type { MenuItemOwnerState } from './MenuItem.types';

type Props = Record<string, unknown>;

interface RowRenderer {
  readonly rest: Props;
  setState(state: Partial<MenuItemOwnerState>): void;
  root(props: (external: Props) => Props, ...children: ReactNode[]): ReactElement;
}

export function itemOptions({
  autoFocus,
  closeOnClick,
  disabled,
  selected,
  tabIndex,
}: MenuItemOwnerState): UseMenuItemOptions {
  return { autoFocus, closeOnClick, disabled, selected, tabIndex };
}

/**
 * The look and the ripple of an item whose recipe extends MenuItem's. It adds to the state, so call it before
 * rendering a slot. Returns the function that renders the row, with the prop getter of the item's base hook.
 */
export function useMenuRow(
  props: MenuItemOwnerState,
  render: RowRenderer,
): (getItemProps: (external: Props) => object, first: ReactNode, second?: ReactNode) => ReactElement {
  const { component = 'li', dense } = props;
  const layout = useRowLayout(props, render);
  render.setState({ component, inheritsDense: layout.dense && !dense });
  const { getRootProps, ripple } = useButtonBase(props, render);
  return (getItemProps, first, second) => (
    <ListContext.Provider value={layout}>
      {render.root((external) => getRootProps(getItemProps(external) as Props), first, second, ripple)}
    </ListContext.Provider>
  );
}
