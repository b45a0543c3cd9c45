import type { ElementType, HTMLAttributes, ReactNode } from 'react';
import type { ElementTypeFor, PolymorphicProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { ListItemClasses } from './ListItem.recipe';

export interface ListItemComponentsPropsOverrides {}
export interface ListItemSecondaryActionSlotPropsOverrides {}

type DivAttributes = HTMLAttributes<HTMLDivElement>;

export interface ListItemBaseProps extends StyleProps<ListItemClasses> {
  /** Lines the row's parts up at their middles or at the top. */
  alignItems?: 'flex-start' | 'center' | undefined;
  /** The content. A ListItemSecondaryAction must come last. */
  children?: ReactNode;
  /** @deprecated Use `secondaryAction`, which needs no element around the row. */
  ContainerComponent?: ElementTypeFor<DivAttributes, HTMLDivElement> | undefined;
  /** @deprecated Use `secondaryAction`, which needs no element around the row. */
  ContainerProps?: DivAttributes | undefined;
  /** Makes the row compact. The rows of a dense list always are. */
  dense?: boolean | undefined;
  /** Removes the padding at the sides. */
  disableGutters?: boolean | undefined;
  /** Removes all padding, as for a row that a ListItemButton fills. */
  disablePadding?: boolean | undefined;
  /** Draws a line under the row. */
  divider?: boolean | undefined;
  /** A control at the end of the row. */
  secondaryAction?: ReactNode;
}

export interface ListItemOwnProps extends ListItemBaseProps {
  /** @deprecated Use `slots`. */
  components?: { Root?: ElementType | undefined } | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?: { root?: (DivAttributes & ListItemComponentsPropsOverrides) | undefined } | undefined;
  /** Props for the component's parts. */
  slotProps?:
    | {
        root?: (DivAttributes & ListItemComponentsPropsOverrides) | undefined;
        secondaryAction?:
          | SlotProps<ElementType<DivAttributes>, ListItemSecondaryActionSlotPropsOverrides, ListItemOwnerState>
          | undefined;
      }
    | undefined;
  /** Components that replace the component's parts. */
  slots?:
    | {
        /** The row. */
        root?: ElementType | undefined;
        /** The element around the action at the end of the row. */
        secondaryAction?: ElementType | undefined;
      }
    | undefined;
}

export interface ListItemTypeMap<AdditionalProps, Root extends ElementType> {
  props: AdditionalProps & ListItemOwnProps;
  defaultComponent: Root;
}

export type ListItemProps<Root extends ElementType = 'li', AdditionalProps = unknown> = PolymorphicProps<
  ListItemTypeMap<AdditionalProps, Root>,
  Root
>;

export interface ListItemOwnerState extends Omit<ListItemProps, 'slots' | 'slotProps'> {}
