'use client';
import { MenuContext, useMenu } from '@lamella/base/menu';
import type { ElementType, ReactNode } from 'react';
import type { ExtendList, ExtendListTypeMap } from '../../data-display/List/List';
import { ListContext, listLayout } from '../../data-display/List/ListContext';
import { defineComponent } from '../../engine/defineComponent';
import type { PolymorphicProps } from '../../engine/props.types';
import { selectorOf } from '../../engine/recipe';
import { menuListRecipe } from './MenuList.recipe';

export interface MenuListOwnProps {
  /** Focuses the list itself, and puts it in the tab order. */
  autoFocus?: boolean | undefined;
  /** Focuses the item at which the list starts, on mounting and whenever this turns true. */
  autoFocusItem?: boolean | undefined;
  /** The items, at any depth. */
  children?: ReactNode;
  /** Lets the arrows and typeahead stop on disabled items. */
  disabledItemsFocusable?: boolean | undefined;
  /** Stops the arrows at the ends of the list. */
  disableListWrap?: boolean | undefined;
  /** `selectedMenu` starts at the selected item and puts it in the tab order; `menu` starts at the first. */
  variant?: 'menu' | 'selectedMenu' | undefined;
}

export type MenuListTypeMap<AdditionalProps = unknown, Root extends ElementType = 'ul'> = ExtendListTypeMap<{
  props: AdditionalProps & MenuListOwnProps;
  defaultComponent: Root;
}>;

export type MenuListProps<Root extends ElementType = 'ul', AdditionalProps = unknown> = PolymorphicProps<
  MenuListTypeMap<AdditionalProps, Root>,
  Root
>;

// ListItemButtons are known by their classes, so that the many outside menus need not register.
const plainItems = {
  item: selectorOf('MuiListItemButton', 'root'),
  selected: '.Mui-selected, [aria-selected="true"]',
};

/** A list of menu items with arrow keys and typeahead, and no popup around it. */
export const MenuList: ExtendList<MenuListTypeMap> = defineComponent(menuListRecipe, (props, render) => {
  const followsSelection = props.variant === 'selectedMenu';
  const { context, getListProps } = useMenu({
    autoFocus: props.autoFocus,
    autoFocusItem: props.autoFocusItem,
    disabledItemsFocusable: props.disabledItemsFocusable,
    plainItems,
    preferSelected: followsSelection,
    tabbable: followsSelection,
    wrap: !props.disableListWrap,
  });
  return (
    <MenuContext.Provider value={context}>
      <ListContext.Provider value={listLayout(props.dense)}>
        {render.root(getListProps, props.subheader, props.children)}
      </ListContext.Provider>
    </MenuContext.Provider>
  );
});
