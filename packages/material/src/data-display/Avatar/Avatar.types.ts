import type { ElementType, ImgHTMLAttributes, ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PolymorphicProps,
  SlotCommonProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { SvgIconProps } from '../SvgIcon/SvgIcon';
import type { AvatarClasses } from './Avatar.recipe';

export interface AvatarPropsVariantOverrides {}
export interface AvatarRootSlotPropsOverrides {}
export interface AvatarImgSlotPropsOverrides {}
export interface AvatarFallbackSlotPropsOverrides {}

export interface AvatarSlots {
  /** The outer element. */
  root: ElementType;
  /** The picture. */
  img: ElementType;
  /** The icon that shows when there is nothing else. */
  fallback: ElementType;
}

export type AvatarSlotsAndSlotProps = CreateSlotsAndSlotProps<
  AvatarSlots,
  {
    root: SlotProps<'div', AvatarRootSlotPropsOverrides, AvatarOwnProps>;
    img: SlotProps<'img', AvatarImgSlotPropsOverrides, AvatarOwnProps>;
    fallback: SlotProps<SlotComponent<SvgIconProps>, AvatarFallbackSlotPropsOverrides, AvatarOwnProps>;
  }
>;

export interface AvatarOwnProps extends StyleProps<AvatarClasses> {
  /** The picture's description. Its first letter shows if the picture fails and there are no children. */
  alt?: string | undefined;
  /** Letters or an icon, which show when there is no picture or it fails. */
  children?: ReactNode;
  /** @deprecated Use `slotProps.img`. */
  imgProps?: (ImgHTMLAttributes<HTMLImageElement> & Pick<SlotCommonProps, 'sx'>) | undefined;
  /** The picture's `sizes` attribute. */
  sizes?: string | undefined;
  /** The picture's address. */
  src?: string | undefined;
  /** The picture's addresses at several resolutions. */
  srcSet?: string | undefined;
  /** The shape. */
  variant?: OverridableStringUnion<'circular' | 'rounded' | 'square', AvatarPropsVariantOverrides> | undefined;
}

export interface AvatarTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & AvatarOwnProps & AvatarSlotsAndSlotProps;
  defaultComponent: Root;
}

export type AvatarProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  AvatarTypeMap<AdditionalProps, Root>,
  Root
>;
