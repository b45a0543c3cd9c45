import type { ElementType, HTMLProps, ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PolymorphicProps,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { UsePaginationItem } from '../usePagination/usePagination';
import type { PaginationItemClasses } from './PaginationItem.recipe';

export interface PaginationItemPropsColorOverrides {}
export interface PaginationItemPropsSizeOverrides {}
export interface PaginationItemPropsVariantOverrides {}
export interface PaginationItemFirstSlotPropsOverrides {}
export interface PaginationItemLastSlotPropsOverrides {}
export interface PaginationItemNextSlotPropsOverrides {}
export interface PaginationItemPreviousSlotPropsOverrides {}

export interface PaginationItemSlots {
  /** The icon of the button to the first page. */
  first: ElementType;
  /** The icon of the button to the last page. */
  last: ElementType;
  /** The icon of the button to the next page. */
  next: ElementType;
  /** The icon of the button to the previous page. */
  previous: ElementType;
}

type IconProps<Overrides> = SlotProps<ElementType<HTMLProps<HTMLElement>>, Overrides, PaginationItemOwnerState>;

export type PaginationItemSlotsAndSlotProps = CreateSlotsAndSlotProps<
  PaginationItemSlots,
  {
    first: IconProps<PaginationItemFirstSlotPropsOverrides>;
    last: IconProps<PaginationItemLastSlotPropsOverrides>;
    next: IconProps<PaginationItemNextSlotPropsOverrides>;
    previous: IconProps<PaginationItemPreviousSlotPropsOverrides>;
  }
>;

export interface PaginationItemOwnProps extends PaginationItemSlotsAndSlotProps, StyleProps<PaginationItemClasses> {
  /** The colour while selected. */
  color?: OverridableStringUnion<'standard' | 'primary' | 'secondary', PaginationItemPropsColorOverrides> | undefined;
  /** @deprecated Use `slots`. */
  components?: { [Name in keyof PaginationItemSlots]?: ElementType | undefined } | undefined;
  /** Stops the item from acting. */
  disabled?: boolean | undefined;
  /** Whether `component` renders a `<button>`. */
  nativeButton?: boolean | undefined;
  /** What an item of the type `page` shows. */
  page?: ReactNode;
  /** Marks the item as the current page. */
  selected?: boolean | undefined;
  /** The shape of the corners. */
  shape?: 'circular' | 'rounded' | undefined;
  /** The height and font size. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', PaginationItemPropsSizeOverrides> | undefined;
  /** What the item is: a numbered page, an arrow or a gap. */
  type?: UsePaginationItem['type'] | undefined;
  /** Whether the item has a border. */
  variant?: OverridableStringUnion<'text' | 'outlined', PaginationItemPropsVariantOverrides> | undefined;
}

export interface PaginationItemOwnerState extends PaginationItemProps {}

export interface PaginationItemTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & PaginationItemOwnProps;
  defaultComponent: Root;
}

export type PaginationItemProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  PaginationItemTypeMap<AdditionalProps, Root>,
  Root
>;
