import type { ElementType, ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PolymorphicProps,
  SlotComponent,
  SlotProps,
  StyleProps,
  WithDefaults,
} from '../../engine/props.types';
import type { AvatarProps } from '../Avatar/Avatar.types';
import type { AvatarGroupClasses } from './AvatarGroup.recipe';

export interface AvatarGroupPropsVariantOverrides {}
export interface AvatarGroupComponentsPropsOverrides {}

export interface AvatarGroupSlots {
  /** The avatar that counts those left out. */
  surplus: ElementType;
}

export type AvatarGroupSlotsAndSlotProps = CreateSlotsAndSlotProps<
  AvatarGroupSlots,
  {
    /** @deprecated Use `slotProps.surplus`. */
    additionalAvatar: AvatarProps & AvatarGroupComponentsPropsOverrides;
    surplus: SlotProps<SlotComponent<AvatarProps>, AvatarGroupComponentsPropsOverrides, AvatarGroupOwnerState>;
  }
>;

export interface AvatarGroupOwnProps extends AvatarGroupSlotsAndSlotProps, StyleProps<AvatarGroupClasses> {
  /** The avatars. */
  children?: ReactNode;
  /** The element or component to render as the root. */
  component?: ElementType | undefined;
  /** @deprecated Use `slotProps.surplus`. */
  componentsProps?: { additionalAvatar?: (AvatarProps & AvatarGroupComponentsPropsOverrides) | undefined } | undefined;
  /** The most avatars to show, the one that counts the others included. The default is 5, and the least is 2. */
  max?: number | undefined;
  /** Gives the content of the avatar that counts those left out. */
  renderSurplus?: ((surplus: number) => ReactNode) | undefined;
  /** How far the avatars overlap, by name or in pixels. */
  spacing?: 'small' | 'medium' | number | undefined;
  /** How many there are in all, if more than the children. */
  total?: number | undefined;
  /** The avatars' shape. */
  variant?: OverridableStringUnion<'circular' | 'rounded' | 'square', AvatarGroupPropsVariantOverrides> | undefined;
}

export interface AvatarGroupTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & AvatarGroupOwnProps;
  defaultComponent: Root;
}

export type AvatarGroupProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  AvatarGroupTypeMap<AdditionalProps, Root>,
  Root
>;

export interface AvatarGroupOwnerState extends WithDefaults<AvatarGroupProps, 'max' | 'spacing' | 'variant'> {}
