import type { UseMenuTriggerOptions } from '@lamella/base/menu';
import type { ElementType, ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  PolymorphicProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { PaperProps } from '../../surfaces/Paper';
import type { ExtendMenuItemTypeMap, MenuItemOwnerState } from '../MenuItem/MenuItem.types';
import type { MenuListProps } from '../MenuList';
import type { SubmenuClasses } from './Submenu.recipe';

export interface SubmenuSlots {
  /** The item that opens the submenu. */
  root: ElementType;
  /** The element around the arrow. */
  indicator: ElementType;
  /** The submenu's surface. The default is Paper. */
  paper: ElementType;
  /** The submenu's list. The default is MenuList. */
  list: ElementType;
}

export type SubmenuSlotsAndSlotProps = CreateSlotsAndSlotProps<
  SubmenuSlots,
  {
    root: SlotProps<'li', object, SubmenuOwnerState>;
    indicator: SlotProps<'span', object, SubmenuOwnerState>;
    paper: SlotProps<SlotComponent<PaperProps>, object, SubmenuOwnerState>;
    list: SlotProps<SlotComponent<MenuListProps>, object, SubmenuOwnerState>;
  }
>;

export interface SubmenuOwnProps extends UseMenuTriggerOptions, StyleProps<SubmenuClasses>, SubmenuSlotsAndSlotProps {
  /** The submenu's items. */
  children?: ReactNode;
  /** Not for a Submenu, whose item never closes the menu. */
  closeOnClick?: undefined;
  /** The content of the item that opens the submenu. */
  label: ReactNode;
  /** How many milliseconds the mouse rests on the item before the submenu opens. The default is 100. */
  openDelay?: number | undefined;
}

export interface SubmenuOwnerState
  extends MenuItemOwnerState, Omit<SubmenuOwnProps, 'classes' | 'closeOnClick' | 'slotProps'> {}

export type SubmenuProps<Root extends ElementType = 'li'> = PolymorphicProps<
  ExtendMenuItemTypeMap<SubmenuOwnProps, Root>,
  Root
>;
