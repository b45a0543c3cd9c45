import type { ElementType, ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PaletteColorName,
  PolymorphicProps,
  SlotProps,
  StyleProps,
  WithDefaults,
} from '../../engine/props.types';
import type { BadgeClasses } from './Badge.recipe';

export interface BadgePropsColorOverrides {}
export interface BadgePropsVariantOverrides {}
export interface BadgeRootSlotPropsOverrides {}
export interface BadgeBadgeSlotPropsOverrides {}

export interface BadgeSlots {
  /** The element around the child and the badge. */
  root: ElementType;
  /** The count or dot. */
  badge: ElementType;
}

export type BadgeSlotsAndSlotProps = CreateSlotsAndSlotProps<
  BadgeSlots,
  {
    root: SlotProps<'span', BadgeRootSlotPropsOverrides, BadgeOwnerState>;
    badge: SlotProps<'span', BadgeBadgeSlotPropsOverrides, BadgeOwnerState>;
  }
>;

export interface BadgeOrigin {
  /** The edge above or below. The default is `top`. */
  vertical?: 'top' | 'bottom' | undefined;
  /** The side, mirrored in right-to-left. The default is `right`. */
  horizontal?: 'left' | 'right' | undefined;
}

export interface BadgeOwnProps extends StyleProps<BadgeClasses>, BadgeSlotsAndSlotProps {
  /** The corner that the badge sits on. */
  anchorOrigin?: BadgeOrigin | undefined;
  /** The count or other content. */
  badgeContent?: ReactNode;
  /** What the badge is attached to. */
  children?: ReactNode;
  /** Classes for the root element. */
  className?: string | undefined;
  /** A palette colour, or `default` for no background. */
  color?: OverridableStringUnion<PaletteColorName | 'default', BadgePropsColorOverrides> | undefined;
  /** @deprecated Use `slots`. */
  components?: { Root?: ElementType | undefined; Badge?: ElementType | undefined } | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?: BadgeSlotsAndSlotProps['slotProps'];
  /** Hides the badge. */
  invisible?: boolean | undefined;
  /** The highest count that shows in full. The default is 99. */
  max?: number | undefined;
  /** The child's shape, so that the badge touches its outline. */
  overlap?: 'rectangular' | 'circular' | undefined;
  /** Shows a count of 0. */
  showZero?: boolean | undefined;
  /** Whether the badge shows its content or is a plain dot. */
  variant?: OverridableStringUnion<'standard' | 'dot', BadgePropsVariantOverrides> | undefined;
}

export interface BadgeOwnerState extends WithDefaults<
  Omit<BadgeOwnProps, 'slots' | 'slotProps'>,
  'anchorOrigin' | 'color' | 'invisible' | 'max' | 'overlap' | 'showZero' | 'variant'
> {
  /** What the badge shows. */
  displayValue: ReactNode;
}

export interface BadgeTypeMap<Root extends ElementType = 'span', AdditionalProps = unknown> {
  props: AdditionalProps & BadgeOwnProps;
  defaultComponent: Root;
}

export type BadgeProps<Root extends ElementType = 'span', AdditionalProps = unknown> = PolymorphicProps<
  BadgeTypeMap<Root, AdditionalProps>,
  Root
>;
