import type { ElementType, ReactNode } from 'react';
import type { ButtonBaseOwnerState, ExtendButtonBaseTypeMap } from '../../buttons/ButtonBase/ButtonBase.types';
import type { CreateSlotsAndSlotProps, PolymorphicProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { MenuItemClasses } from './MenuItem.recipe';

export interface MenuItemOwnProps extends StyleProps<MenuItemClasses> {
  /** Focuses the item when it mounts, and whenever this turns true. */
  autoFocus?: boolean | undefined;
  /** Whether choosing the item closes every level of its menu. By default only a plain item of a Submenu does. */
  closeOnClick?: boolean | undefined;
  /** Makes the item compact. The items of a dense list always are. */
  dense?: boolean | undefined;
  /** Stops the item from acting. The arrows pass over it. */
  disabled?: boolean | undefined;
  /** Removes the padding at the sides. */
  disableGutters?: boolean | undefined;
  /** Draws a line under the item. */
  divider?: boolean | undefined;
  /** Tints the item as the chosen one, at which the menu starts. */
  selected?: boolean | undefined;
}

export type MenuItemTypeMap<AdditionalProps = unknown, Root extends ElementType = 'li'> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & MenuItemOwnProps;
  defaultComponent: Root;
}>;

export type MenuItemProps<Root extends ElementType = 'li', AdditionalProps = unknown> = PolymorphicProps<
  MenuItemTypeMap<AdditionalProps, Root>,
  Root
>;

export interface MenuItemOwnerState extends ButtonBaseOwnerState, Omit<MenuItemOwnProps, 'classes'> {
  inheritsDense?: boolean | undefined;
}

/** The type map of a component that is a MenuItem with props of its own. */
export type ExtendMenuItemTypeMap<Own, Root extends ElementType = 'li'> = ExtendButtonBaseTypeMap<{
  props: Own & Omit<MenuItemOwnProps, keyof Own>;
  defaultComponent: Root;
}>;

/** The props that checkbox and radio items share. */
export interface CheckableItemProps<State> extends CreateSlotsAndSlotProps<
  {
    /** The row. */
    root: ElementType;
    /** The element around the mark. */
    indicator: ElementType;
  },
  { root: SlotProps<'li', object, State>; indicator: SlotProps<'div', object, State> }
> {
  /** The mark of a checked item. */
  checkedIcon?: ReactNode;
  /** The mark of an unchecked item. The default is none. */
  icon?: ReactNode;
}
