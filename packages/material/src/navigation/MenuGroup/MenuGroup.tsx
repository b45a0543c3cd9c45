'use client';
import { useMenuGroup } from '@lamella/base/menu';
import type { ComponentPropsWithRef, ElementType, JSX, ReactNode } from 'react';
import type { ListSubheaderProps } from '../../data-display/ListSubheader';
import { defineComponent } from '../../engine/defineComponent';
import type { CreateSlotsAndSlotProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import { menuGroupRecipe, type MenuGroupClasses } from './MenuGroup.recipe';
import { renderGroup } from './renderGroup';

export type MenuGroupSlotsAndSlotProps = CreateSlotsAndSlotProps<
  Record<'root' | 'list' | 'label', ElementType>,
  {
    root: SlotProps<'li', object, MenuGroupOwnerState>;
    list: SlotProps<'ul', object, MenuGroupOwnerState>;
    label: SlotProps<SlotComponent<ListSubheaderProps>, object, MenuGroupOwnerState>;
  }
>;

export interface MenuGroupProps
  extends ComponentPropsWithRef<'li'>, StyleProps<MenuGroupClasses>, MenuGroupSlotsAndSlotProps {
  /** The element or component to render as the root. */
  component?: ElementType | undefined;
  /** The group's visible name. Without one, give it an `aria-label`. */
  label?: ReactNode;
}

export interface MenuGroupOwnerState extends Pick<
  MenuGroupProps,
  'aria-label' | 'aria-labelledby' | 'children' | 'label'
> {}

/** Menu items that belong together, under a name that screen readers announce. */
export const MenuGroup: (props: MenuGroupProps) => JSX.Element = defineComponent(menuGroupRecipe, (props, render) =>
  renderGroup(props, render, useMenuGroup({ labelled: Boolean(props.label) })),
);
