'use client';
import { useMenuItem } from '@lamella/base/menu';
import { useContext } from 'react';
import type { ExtendButtonBase } from '../../buttons/ButtonBase/ButtonBase.types';
import { defineComponent } from '../../engine/defineComponent';
import { menuItemRecipe } from './MenuItem.recipe';
import type { MenuItemTypeMap } from './MenuItem.types';
import { MenuOptionContext } from './MenuOptionContext';
import { asMenuPart } from './menuParts';
import { itemOptions, useMenuRow } from './useMenuRow';

/** One choice in a Menu, a MenuList or a Select. */
export const MenuItem: ExtendButtonBase<MenuItemTypeMap> = asMenuPart(
  'item',
  defineComponent(menuItemRecipe, (props, render) => {
    const option = useContext(MenuOptionContext)?.(render.rest.value);
    if (option) render.setState({ selected: option.selected });
    const { getItemProps } = useMenuItem(itemOptions(props));
    const renderRow = useMenuRow(props, render);
    if (option?.standIn) return option.standIn({ ...render.rest, disabled: props.disabled });
    return renderRow(option ? (external) => getItemProps(option.getProps(external)) : getItemProps, props.children);
  }),
);
