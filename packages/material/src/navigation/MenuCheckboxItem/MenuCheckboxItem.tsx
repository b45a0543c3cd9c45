'use client';
import { useMenuCheckboxItem } from '@lamella/base/menu';
import type { ElementType, MouseEvent } from 'react';
import { SvgIcon } from '../../data-display/SvgIcon/SvgIcon';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { CheckableItemProps, ExtendMenuItemTypeMap, MenuItemOwnerState } from '../MenuItem/MenuItem.types';
import { itemOptions, useMenuRow } from '../MenuItem/useMenuRow';
import { menuCheckboxItemRecipe, type MenuCheckboxItemClasses } from './MenuCheckboxItem.recipe';

export interface MenuCheckboxItemOwnProps
  extends CheckableItemProps<MenuCheckboxItemOwnerState>, StyleProps<MenuCheckboxItemClasses> {
  /** Whether the item is checked, when the parent controls it. */
  checked?: boolean | undefined;
  /** Whether the item is checked at first, when it keeps its own state. */
  defaultChecked?: boolean | undefined;
  /** Called with the new state when the item is chosen. */
  onChange?: ((event: MouseEvent, checked: boolean) => void) | undefined;
}

export interface MenuCheckboxItemOwnerState
  extends MenuItemOwnerState, Omit<MenuCheckboxItemOwnProps, 'classes' | 'slotProps' | 'slots'> {}

export type MenuCheckboxItemProps<Root extends ElementType = 'li'> = PolymorphicProps<
  ExtendMenuItemTypeMap<MenuCheckboxItemOwnProps, Root>,
  Root
>;

const MARK = (
  <SvgIcon fontSize="small">
    <path d="m4 12.5 5 5L20.5 6" fill="none" stroke="currentColor" strokeWidth={2} />
  </SvgIcon>
);

/** A menu item that turns a setting on and off. */
export const MenuCheckboxItem: OverridableComponent<ExtendMenuItemTypeMap<MenuCheckboxItemOwnProps>> = defineComponent(
  menuCheckboxItemRecipe,
  (props, render) => {
    const { checkedIcon = MARK, icon } = props;
    const { checked, getItemProps } = useMenuCheckboxItem({
      ...itemOptions(props),
      checked: props.checked,
      defaultChecked: props.defaultChecked,
      onChange: props.onChange,
    });
    render.setState({ checked });
    const renderRow = useMenuRow(props, render);
    return renderRow(getItemProps, render.indicator(null, checked ? checkedIcon : icon), props.children);
  },
);
