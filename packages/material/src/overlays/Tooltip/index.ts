export { Tooltip as default } from './Tooltip';
export { getTooltipUtilityClass, tooltipClasses, type TooltipClasses, type TooltipClassKey } from './Tooltip.recipe';
export type {
  TooltipArrowSlotPropsOverrides,
  TooltipComponentsPropsOverrides,
  TooltipOwnerState,
  TooltipPopperSlotPropsOverrides,
  TooltipProps,
  TooltipSlots,
  TooltipSlotsAndSlotProps,
  TooltipTooltipSlotPropsOverrides,
  TooltipTransitionSlotPropsOverrides,
} from './Tooltip.types';
