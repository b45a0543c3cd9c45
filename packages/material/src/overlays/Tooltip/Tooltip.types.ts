import type { UseTooltipTriggerResult } from '@lamella/base/tooltip';
import type {
  ElementType,
  HTMLAttributes,
  HTMLProps,
  JSXElementConstructor,
  ReactElement,
  ReactNode,
  Ref,
  SyntheticEvent,
} from 'react';
import type {
  CreateSlotsAndSlotProps,
  SlotCommonProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { TransitionProps } from '../../transitions/transitions';
import type { PopperPlacementType, PopperProps } from '../Popper/Popper.types';
import type { TooltipClasses } from './Tooltip.recipe';

export interface TooltipComponentsPropsOverrides {}
export interface TooltipPopperSlotPropsOverrides {}
export interface TooltipTransitionSlotPropsOverrides {}
export interface TooltipTooltipSlotPropsOverrides {}
export interface TooltipArrowSlotPropsOverrides {}

export interface TooltipSlots {
  /** Places the tooltip. The default is Popper. */
  popper: ElementType;
  /** Shows and hides the bubble. The default is Grow. */
  transition: ElementType;
  /** The bubble. */
  tooltip: ElementType;
  /** The arrow. */
  arrow: ElementType;
}

export type TooltipSlotsAndSlotProps = CreateSlotsAndSlotProps<
  TooltipSlots,
  {
    popper: SlotProps<SlotComponent<PopperProps>, TooltipPopperSlotPropsOverrides, TooltipOwnerState>;
    transition: SlotProps<ElementType, TransitionProps & TooltipTransitionSlotPropsOverrides, TooltipOwnerState>;
    tooltip: SlotProps<'div', TooltipTooltipSlotPropsOverrides, TooltipOwnerState>;
    arrow: SlotProps<'span', TooltipArrowSlotPropsOverrides, TooltipOwnerState>;
  }
>;

export interface TooltipProps
  extends Omit<HTMLAttributes<HTMLDivElement>, 'title'>, StyleProps<TooltipClasses>, TooltipSlotsAndSlotProps {
  /** Draws an arrow that points at the child. */
  arrow?: boolean | undefined;
  /** The trigger: one element, which must pass `ref` and its other props on to the DOM. */
  children: ReactElement;
  /** @deprecated Use `slots`. */
  components?: Partial<Record<Capitalize<keyof TooltipSlots>, ElementType | undefined>> | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?:
    | {
        popper?: (Partial<PopperProps> & TooltipComponentsPropsOverrides) | undefined;
        transition?: (TransitionProps & TooltipComponentsPropsOverrides) | undefined;
        tooltip?: (HTMLProps<HTMLDivElement> & SlotCommonProps & TooltipComponentsPropsOverrides) | undefined;
        arrow?: (HTMLProps<HTMLSpanElement> & SlotCommonProps & TooltipComponentsPropsOverrides) | undefined;
      }
    | undefined;
  /** Makes the title the child's description rather than its name. */
  describeChild?: boolean | undefined;
  /** Ignores keyboard focus. */
  disableFocusListener?: boolean | undefined;
  /** Ignores the mouse. */
  disableHoverListener?: boolean | undefined;
  /** Closes even when the pointer moves on to the tooltip. */
  disableInteractive?: boolean | undefined;
  /** Ignores a long press. */
  disableTouchListener?: boolean | undefined;
  /** Milliseconds of hover or focus before it opens. The default is 100. */
  enterDelay?: number | undefined;
  /** Replaces `enterDelay` while another tooltip is open or has just closed. The default is 0. */
  enterNextDelay?: number | undefined;
  /** Milliseconds of touch before it opens. The default is 700. */
  enterTouchDelay?: number | undefined;
  /** Places the tooltip at the pointer. */
  followCursor?: boolean | undefined;
  /** The tooltip's id. The default is generated. */
  id?: string | undefined;
  /** Milliseconds from the end of hover or focus until it closes. The default is 0. */
  leaveDelay?: number | undefined;
  /** Milliseconds from the end of a touch until it closes. The default is 1500. */
  leaveTouchDelay?: number | undefined;
  /** Called when the tooltip asks to close. */
  onClose?: ((event: SyntheticEvent | Event) => void) | undefined;
  /** Called when the tooltip asks to open. */
  onOpen?: ((event: SyntheticEvent) => void) | undefined;
  /** Whether the tooltip shows, if you control it. */
  open?: boolean | undefined;
  /** The side and alignment to try first. */
  placement?: PopperPlacementType | undefined;
  /** @deprecated Use `slots.popper`. */
  PopperComponent?: JSXElementConstructor<PopperProps> | undefined;
  /** @deprecated Use `slotProps.popper`. */
  PopperProps?: Partial<PopperProps> | undefined;
  /** A ref to the child's element. */
  ref?: Ref<unknown> | undefined;
  /** The content. With an empty string, null, undefined or false, the tooltip never shows. */
  title: ReactNode;
  /** @deprecated Use `slots.transition`. */
  TransitionComponent?: JSXElementConstructor<TransitionProps & { children: ReactElement }> | undefined;
  /** @deprecated Use `slotProps.transition`. */
  TransitionProps?: TransitionProps | undefined;
}

export interface TooltipOwnerState extends TooltipProps {}

export interface TooltipPopupState extends Omit<TooltipOwnerState, 'classes'> {
  /** The trigger's half of the tooltip. */
  trigger: UseTooltipTriggerResult;
  /** It was opened by touch. */
  touch: boolean;
  /** The theme reads from right to left. */
  isRtl: boolean;
  /** The side that `placement` names. */
  side: string;
}
