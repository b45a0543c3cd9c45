import type { ElementType, EventHandler, ReactElement, ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PaletteColorName,
  PolymorphicProps,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { ChipClasses } from './Chip.recipe';

export interface ChipPropsColorOverrides {}
export interface ChipPropsSizeOverrides {}
export interface ChipPropsVariantOverrides {}

export interface ChipSlots {
  /** The outer element. */
  root: ElementType;
  /** The element around the label. */
  label: ElementType;
}

export type ChipSlotsAndSlotProps = CreateSlotsAndSlotProps<
  ChipSlots,
  { root: SlotProps<'div', object, ChipOwnerState>; label: SlotProps<'span', object, ChipOwnerState> }
>;

export interface ChipOwnProps extends StyleProps<ChipClasses> {
  /** An Avatar before the label. */
  avatar?: ReactElement<unknown> | undefined;
  /** A chip has no children: use `label`. */
  children?: null | undefined;
  /** Makes the chip look and act like a button. It does so by default when it has an `onClick`. */
  clickable?: boolean | undefined;
  /** A palette colour, or `default` for grey. */
  color?: OverridableStringUnion<PaletteColorName | 'default', ChipPropsColorOverrides> | undefined;
  /** Replaces the icon that shows with `onDelete`. */
  deleteIcon?: ReactElement<unknown> | undefined;
  /** Fades the chip, and stops it from being clicked or deleted. */
  disabled?: boolean | undefined;
  /** An icon before the label. */
  icon?: ReactElement<unknown> | undefined;
  /** The content. */
  label?: ReactNode;
  /** Says that a custom `component` renders a real `<button>`. */
  nativeButton?: boolean | undefined;
  /** Shows a delete icon, and is called on its click and on Backspace or Delete. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps type it as either a mouse or a keyboard handler
  onDelete?: EventHandler<any> | undefined;
  /** The height and padding. */
  size?: OverridableStringUnion<'small' | 'medium', ChipPropsSizeOverrides> | undefined;
  /** Takes a deletable chip out of the tab order while it is disabled. */
  skipFocusWhenDisabled?: boolean | undefined;
  /** The chip's place in the tab order. */
  tabIndex?: number | undefined;
  /** Whether the chip has a fill or a border. */
  variant?: OverridableStringUnion<'filled' | 'outlined', ChipPropsVariantOverrides> | undefined;
}

export interface ChipTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & ChipOwnProps & ChipSlotsAndSlotProps;
  defaultComponent: Root;
}

export type ChipProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ChipTypeMap<AdditionalProps, Root>,
  Root
>;

export interface ChipOwnerState extends Omit<ChipProps, 'slots' | 'slotProps'> {}
