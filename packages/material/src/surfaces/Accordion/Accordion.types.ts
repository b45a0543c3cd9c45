import type { ElementType, JSXElementConstructor, ReactElement, ReactNode, SyntheticEvent } from 'react';
import type {
  CreateSlotsAndSlotProps,
  PolymorphicProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { TransitionProps } from '../../transitions/transitions';
import type { ExtendPaperTypeMap, PaperProps } from '../Paper/Paper';
import type { AccordionClasses } from './Accordion.recipe';

export interface AccordionRootSlotPropsOverrides {}
export interface AccordionHeadingSlotPropsOverrides {}
export interface AccordionTransitionSlotPropsOverrides {}
export interface AccordionRegionSlotPropsOverrides {}

export interface AccordionSlots {
  /** The surface. */
  root: ElementType;
  /** The heading around the summary. The default is `h3`. */
  heading: ElementType;
  /** What shows and hides the panel. The default is Collapse. */
  transition: ElementType;
  /** The panel. */
  region: ElementType;
}

export type AccordionSlotsAndSlotProps = CreateSlotsAndSlotProps<
  AccordionSlots,
  {
    root: SlotProps<SlotComponent<PaperProps>, AccordionRootSlotPropsOverrides, AccordionOwnerState>;
    heading: SlotProps<'h3', AccordionHeadingSlotPropsOverrides, AccordionOwnerState>;
    transition: SlotProps<ElementType, TransitionProps & AccordionTransitionSlotPropsOverrides, AccordionOwnerState>;
    region: SlotProps<'div', AccordionRegionSlotPropsOverrides, AccordionOwnerState>;
  }
>;

export interface AccordionOwnProps extends StyleProps<AccordionClasses> {
  /** The summary, then the content of the panel. */
  children: NonNullable<ReactNode>;
  /** Whether the panel shows at first, while uncontrolled. */
  defaultExpanded?: boolean | undefined;
  /** Stops the section from being toggled. */
  disabled?: boolean | undefined;
  /** Adds no space around the section and its summary when it opens. */
  disableGutters?: boolean | undefined;
  /** Whether the panel shows. Setting it makes the section controlled. */
  expanded?: boolean | undefined;
  /** Called when the user toggles the section, with the state that they ask for. */
  onChange?: ((event: SyntheticEvent, expanded: boolean) => void) | undefined;
  /** @deprecated Use `slots.transition`. */
  TransitionComponent?: JSXElementConstructor<TransitionProps & { children?: ReactElement | undefined }> | undefined;
  /** @deprecated Use `slotProps.transition`. */
  TransitionProps?: TransitionProps | undefined;
}

export type AccordionTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> = ExtendPaperTypeMap<
  { props: AdditionalProps & AccordionOwnProps & AccordionSlotsAndSlotProps; defaultComponent: Root },
  'classes'
>;

export type AccordionProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  AccordionTypeMap<AdditionalProps, Root>,
  Root
>;

export interface AccordionOwnerState extends AccordionProps {}
