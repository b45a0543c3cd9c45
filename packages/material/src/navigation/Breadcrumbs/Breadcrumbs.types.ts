import type { ElementType, ReactNode } from 'react';
import type { SvgIcon } from '../../data-display/SvgIcon/SvgIcon';
import type { PolymorphicProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { BreadcrumbsClasses } from './Breadcrumbs.recipe';

export interface BreadcrumbsCollapsedIconSlotPropsOverrides {}

export interface BreadcrumbsOwnProps extends StyleProps<BreadcrumbsClasses> {
  /** One element for each step of the trail. They may be inside fragments. */
  children?: ReactNode;
  /** The accessible name of the button that shows the whole trail. */
  expandText?: string | undefined;
  /** How many items a collapsed trail keeps at its end. */
  itemsAfterCollapse?: number | undefined;
  /** How many items a collapsed trail keeps at its start. */
  itemsBeforeCollapse?: number | undefined;
  /** The most items that show without collapsing. */
  maxItems?: number | undefined;
  /** What stands between two items. */
  separator?: ReactNode;
  /** A component that replaces the ellipsis. */
  slots?:
    | {
        /** The ellipsis that stands for the hidden items. */
        CollapsedIcon?: ElementType | undefined;
      }
    | undefined;
  /** Props for the ellipsis. */
  slotProps?:
    | {
        collapsedIcon?:
          SlotProps<typeof SvgIcon, BreadcrumbsCollapsedIconSlotPropsOverrides, BreadcrumbsOwnerState> | undefined;
      }
    | undefined;
}

export interface BreadcrumbsOwnerState extends BreadcrumbsProps {
  expanded: boolean;
}

export interface BreadcrumbsTypeMap<AdditionalProps = unknown, Root extends ElementType = 'nav'> {
  props: AdditionalProps & BreadcrumbsOwnProps;
  defaultComponent: Root;
}

export type BreadcrumbsProps<Root extends ElementType = 'nav', AdditionalProps = unknown> = PolymorphicProps<
  BreadcrumbsTypeMap<AdditionalProps, Root>,
  Root
>;
