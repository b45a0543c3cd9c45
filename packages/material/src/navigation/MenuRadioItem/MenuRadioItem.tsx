'use client';
import { useMenuRadioItem } from '@lamella/base/menu';
import type { ElementType } from 'react';
import { SvgIcon } from '../../data-display/SvgIcon/SvgIcon';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { CheckableItemProps, ExtendMenuItemTypeMap, MenuItemOwnerState } from '../MenuItem/MenuItem.types';
import { itemOptions, useMenuRow } from '../MenuItem/useMenuRow';
import { menuRadioItemRecipe, type MenuRadioItemClasses } from './MenuRadioItem.recipe';

export interface MenuRadioItemOwnProps
  extends CheckableItemProps<MenuRadioItemOwnerState>, StyleProps<MenuRadioItemClasses> {
  /** The value of the MenuRadioGroup while this item is checked. */
  value: unknown;
}

export interface MenuRadioItemOwnerState
  extends MenuItemOwnerState, Omit<MenuRadioItemOwnProps, 'classes' | 'slotProps' | 'slots'> {
  checked?: boolean | undefined;
}

export type MenuRadioItemProps<Root extends ElementType = 'li'> = PolymorphicProps<
  ExtendMenuItemTypeMap<MenuRadioItemOwnProps, Root>,
  Root
>;

const MARK = (
  <SvgIcon fontSize="small">
    <circle cx={12} cy={12} r={5} />
  </SvgIcon>
);

/** One choice in a MenuRadioGroup. */
export const MenuRadioItem: OverridableComponent<ExtendMenuItemTypeMap<MenuRadioItemOwnProps>> = defineComponent(
  menuRadioItemRecipe,
  (props, render) => {
    const { checkedIcon = MARK, icon } = props;
    const { checked, getItemProps } = useMenuRadioItem({ ...itemOptions(props), value: props.value });
    render.setState({ checked });
    const renderRow = useMenuRow(props, render);
    return renderRow(getItemProps, render.indicator(null, checked ? checkedIcon : icon), props.children);
  },
);
