import type { ElementType, HTMLAttributes, JSXElementConstructor, ReactElement, ReactNode } from 'react';
import type { CreateSlotsAndSlotProps, PolymorphicProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { FadeProps } from '../../transitions/Fade';
import type { TransitionProps } from '../../transitions/transitions';
import type { BackdropClasses } from './Backdrop.recipe';

export interface BackdropComponentsPropsOverrides {}
export interface BackdropTransitionSlotPropsOverrides {}

export interface BackdropSlots {
  /** The element that covers the page. The default is `div`. */
  root: ElementType;
  /** The transition. The default is Fade. */
  transition: ElementType;
}

export type BackdropSlotsAndSlotProps = CreateSlotsAndSlotProps<
  BackdropSlots,
  {
    root: SlotProps<'div', BackdropComponentsPropsOverrides, BackdropOwnerState>;
    transition: SlotProps<ElementType, TransitionProps & BackdropTransitionSlotPropsOverrides, BackdropOwnerState>;
  }
>;

export interface BackdropOwnProps
  extends Partial<Omit<FadeProps, 'children'>>, StyleProps<BackdropClasses>, BackdropSlotsAndSlotProps {
  /** Content to centre on the backdrop. */
  children?: ReactNode;
  /** Replaces the root. @deprecated Use `slots`. */
  components?: { Root?: ElementType | undefined } | undefined;
  /** Props for the root. @deprecated Use `slotProps`. */
  componentsProps?:
    { root?: (HTMLAttributes<HTMLDivElement> & BackdropComponentsPropsOverrides) | undefined } | undefined;
  /** Catches clicks without dimming the page. */
  invisible?: boolean | undefined;
  /** Whether the backdrop is shown. */
  open: boolean;
  /** The transition. @deprecated Use `slots.transition`. */
  TransitionComponent?: JSXElementConstructor<TransitionProps & { children: ReactElement }> | undefined;
  /** The transition's duration in milliseconds, for both directions or for each. */
  transitionDuration?: TransitionProps['timeout'] | undefined;
}

export interface BackdropTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & BackdropOwnProps;
  defaultComponent: Root;
}

export type BackdropProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  BackdropTypeMap<AdditionalProps, Root>,
  Root
>;

export interface BackdropOwnerState extends BackdropProps {}
