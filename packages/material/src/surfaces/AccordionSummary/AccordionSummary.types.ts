import type { ElementType, ReactNode } from 'react';
import type { ButtonBaseProps, ExtendButtonBaseTypeMap } from '../../buttons/ButtonBase';
import type {
  CreateSlotsAndSlotProps,
  PolymorphicProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { AccordionSummaryClasses } from './AccordionSummary.recipe';

export interface AccordionSummaryRootSlotPropsOverrides {}
export interface AccordionSummaryContentSlotPropsOverrides {}
export interface AccordionSummaryExpandIconWrapperSlotPropsOverrides {}

export interface AccordionSummarySlots {
  /** The button. */
  root: ElementType;
  /** The element around the children. */
  content: ElementType;
  /** The element that turns the icon. */
  expandIconWrapper: ElementType;
}

export type AccordionSummarySlotsAndSlotProps = CreateSlotsAndSlotProps<
  AccordionSummarySlots,
  {
    root: SlotProps<SlotComponent<ButtonBaseProps>, AccordionSummaryRootSlotPropsOverrides, AccordionSummaryOwnerState>;
    content: SlotProps<'div', AccordionSummaryContentSlotPropsOverrides, AccordionSummaryOwnerState>;
    expandIconWrapper: SlotProps<
      'div',
      AccordionSummaryExpandIconWrapperSlotPropsOverrides,
      AccordionSummaryOwnerState
    >;
  }
>;

export interface AccordionSummaryOwnProps
  extends StyleProps<AccordionSummaryClasses>, AccordionSummarySlotsAndSlotProps {
  /** The section's title. */
  children?: ReactNode;
  /** An icon after the title, which turns over when the section opens. */
  expandIcon?: ReactNode;
}

export type AccordionSummaryTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'div',
> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & AccordionSummaryOwnProps;
  defaultComponent: Root;
}>;

export type AccordionSummaryProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  AccordionSummaryTypeMap<AdditionalProps, Root>,
  Root
>;

export interface AccordionSummaryOwnerState extends Omit<AccordionSummaryProps, 'slots' | 'slotProps'> {}
