'use client';
import { MenuRadioContext, useMenuRadioGroup, type UseMenuRadioGroupOptions } from '@lamella/base/menu';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { MenuGroupProps } from '../MenuGroup/MenuGroup';
import { renderGroup } from '../MenuGroup/renderGroup';
import { menuRadioGroupRecipe } from './MenuRadioGroup.recipe';

export interface MenuRadioGroupProps<Value = unknown>
  extends
    Omit<MenuGroupProps, 'defaultValue' | 'onChange' | 'value'>,
    Omit<UseMenuRadioGroupOptions<Value>, 'labelled'> {}

/** A group of MenuRadioItems, of which one is checked. */
export const MenuRadioGroup: <Value = string>(props: MenuRadioGroupProps<Value>) => JSX.Element = defineComponent(
  menuRadioGroupRecipe,
  (props, render) => {
    const { defaultValue, label, onChange, value } = props;
    const group = useMenuRadioGroup({ defaultValue, labelled: Boolean(label), onChange, value });
    return (
      <MenuRadioContext.Provider value={group.context}>{renderGroup(props, render, group)}</MenuRadioContext.Provider>
    );
  },
);
