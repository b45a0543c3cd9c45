import type { ElementType, JSXElementConstructor, ReactNode } from 'react';
import type { FabProps } from '../../buttons/Fab';
import type { CreateSlotsAndSlotProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { TooltipProps } from '../../overlays/Tooltip';
import type { SpeedDialActionClasses } from './SpeedDialAction.recipe';

export interface SpeedDialActionSlots {
  /** The button. The default is Fab. */
  fab?: ElementType | undefined;
  /** The label that shows on hover and focus. The default is Tooltip. */
  tooltip?: ElementType | undefined;
  /** The element around the button and a label that always shows. */
  staticTooltip?: ElementType | undefined;
  /** The label that always shows. */
  staticTooltipLabel?: ElementType | undefined;
}

export interface SpeedDialActionFabSlotPropsOverrides {}
export interface SpeedDialActionTooltipSlotPropsOverrides {}
export interface SpeedDialActionStaticTooltipSlotPropsOverrides {}
export interface SpeedDialActionStaticTooltipLabelSlotPropsOverrides {}

export type SpeedDialActionSlotsAndSlotProps = CreateSlotsAndSlotProps<
  SpeedDialActionSlots,
  {
    fab: SlotProps<JSXElementConstructor<FabProps>, SpeedDialActionFabSlotPropsOverrides, SpeedDialActionOwnerState>;
    tooltip: SlotProps<
      JSXElementConstructor<TooltipProps>,
      SpeedDialActionTooltipSlotPropsOverrides,
      SpeedDialActionOwnerState
    >;
    staticTooltip: SlotProps<'span', SpeedDialActionStaticTooltipSlotPropsOverrides, SpeedDialActionOwnerState>;
    staticTooltipLabel: SlotProps<
      'span',
      SpeedDialActionStaticTooltipLabelSlotPropsOverrides,
      SpeedDialActionOwnerState
    >;
  }
>;

export interface SpeedDialActionProps
  extends
    Omit<Partial<TooltipProps>, 'children' | 'classes' | 'open' | 'slotProps' | 'slots' | 'sx'>,
    StyleProps<SpeedDialActionClasses>,
    SpeedDialActionSlotsAndSlotProps {
  /** Milliseconds before the action moves. The default staggers the actions of a dial. */
  delay?: number | undefined;
  /** @deprecated Use `slotProps.fab`. */
  FabProps?: Partial<FabProps> | undefined;
  /** The button's icon. */
  icon?: ReactNode;
  /** Whether the action is shown. The default is the state of the dial around. */
  open?: boolean | undefined;
  /** @deprecated Use `slotProps.tooltip.classes`. */
  TooltipClasses?: TooltipProps['classes'] | undefined;
  /** @deprecated Use `slotProps.tooltip.open`, which keeps the label visible while the dial is open. */
  tooltipOpen?: boolean | undefined;
  /** @deprecated Use `slotProps.tooltip.placement`. */
  tooltipPlacement?: TooltipProps['placement'] | undefined;
  /** @deprecated Use `slotProps.tooltip.title`. */
  tooltipTitle?: ReactNode;
}

export interface SpeedDialActionOwnerState extends Omit<SpeedDialActionProps, 'slots' | 'slotProps'> {}
