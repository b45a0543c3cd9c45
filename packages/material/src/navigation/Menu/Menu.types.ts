import type { MenuCloseReason } from '@lamella/base/menu';
import type { ElementType, ReactNode } from 'react';
import type { CreateSlotsAndSlotProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import type { BackdropProps } from '../../overlays/Backdrop';
import type { ModalProps } from '../../overlays/Modal';
import type { PopoverProps } from '../../overlays/Popover';
import type { PaperProps } from '../../surfaces/Paper';
import type { TransitionProps } from '../../transitions/transitions';
import type { MenuListProps } from '../MenuList';
import type { MenuClasses } from './Menu.recipe';

export interface MenuRootSlotPropsOverrides {}
export interface MenuPaperSlotPropsOverrides {}
export interface MenuTransitionSlotPropsOverrides {}
export interface MenuListSlotPropsOverrides {}
export interface MenuBackdropSlotPropsOverrides {}

export interface MenuSlots {
  /** The layer over the page. The default is Modal. */
  root: ElementType;
  /** The surface. The default is Paper. */
  paper: ElementType;
  /** The list of items. The default is MenuList. */
  list: ElementType;
  /** The transition. The default is Grow. */
  transition: ElementType;
  /** What takes a click outside. The default is Backdrop. */
  backdrop: ElementType;
}

export type MenuSlotsAndSlotProps = CreateSlotsAndSlotProps<
  MenuSlots,
  {
    root: SlotProps<SlotComponent<ModalProps>, MenuRootSlotPropsOverrides, MenuOwnerState>;
    paper: SlotProps<SlotComponent<PaperProps>, MenuPaperSlotPropsOverrides, MenuOwnerState>;
    list: SlotProps<SlotComponent<MenuListProps>, MenuListSlotPropsOverrides, MenuOwnerState>;
    transition: SlotProps<ElementType, TransitionProps & MenuTransitionSlotPropsOverrides, MenuOwnerState>;
    backdrop: SlotProps<SlotComponent<BackdropProps>, MenuBackdropSlotPropsOverrides, MenuOwnerState>;
  }
>;

export interface MenuProps
  extends
    Omit<PopoverProps, 'classes' | 'onClose' | 'slotProps' | 'slots' | 'sx'>,
    StyleProps<MenuClasses>,
    MenuSlotsAndSlotProps {
  /** Moves the focus into the list on opening. The default is true. */
  autoFocus?: boolean | undefined;
  /** The items, at any depth. */
  children?: ReactNode;
  /** Focuses the list itself on opening, rather than an item. */
  disableAutoFocusItem?: boolean | undefined;
  /** @deprecated Use `slotProps.list`. */
  MenuListProps?: Partial<MenuListProps> | undefined;
  /** Called when the menu asks to close. `itemClick` comes from a Submenu's items, and from those with `closeOnClick`. */
  onClose?:
    { handle(event: object, reason: 'backdropClick' | 'escapeKeyDown' | MenuCloseReason): void }['handle'] | undefined;
  /** Extra classes for the parts that the menu has from Popover. */
  PopoverClasses?: PopoverProps['classes'];
  /** `selectedMenu` starts at the selected item; `menu` starts at the first. */
  variant?: 'menu' | 'selectedMenu' | undefined;
}

export interface MenuOwnerState extends Omit<MenuProps, 'slots' | 'slotProps'> {}
