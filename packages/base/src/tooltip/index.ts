export type { TooltipChangeReason, TooltipOptions } from './tooltip.types';
export * from './useTooltip';
export * from './useTooltipPopup';
export * from './useTooltipTrigger';
