'use client';
import type { CSSProperties } from 'react';
import { mergeProps, type PropGetter } from '../primitives/mergeProps';
import { usePositioning, type Placement, type UsePositioningOptions } from '../primitives/positioning';
import type { TooltipOptions } from './tooltip.types';
import { useTooltipPopup, type TooltipPopupProps } from './useTooltipPopup';
import { useTooltipTrigger, type UseTooltipTriggerResult } from './useTooltipTrigger';

export interface UseTooltipOptions
  extends
    TooltipOptions,
    Pick<UsePositioningOptions, 'direction' | 'exiting' | 'modifiers' | 'placement' | 'popperOptions'> {}

export interface UseTooltipResult extends Pick<UseTooltipTriggerResult, 'getTriggerProps' | 'open' | 'touch'> {
  /** Where the tooltip is, after any flip. */
  placement: Placement;
  /** Props for the tooltip. Render it while `open`. */
  getTooltipProps: PropGetter<TooltipPopupProps & { style: CSSProperties }>;
}

/** A tooltip that opens on hover, keyboard focus or a long press, and names or describes its trigger. */
export function useTooltip(options: UseTooltipOptions): UseTooltipResult {
  const trigger = useTooltipTrigger(options);
  const { open, touch, getTriggerProps } = trigger;
  const { anchor, popperRef, interactive, getTooltipProps } = useTooltipPopup(trigger);
  const { ref, style, placement } = usePositioning({ name: 'useTooltip', ...options, anchor, open, popperRef });
  const own = { ref, style: interactive ? style : { ...style, pointerEvents: 'none' } };

  return {
    open,
    touch,
    placement,
    getTriggerProps,
    getTooltipProps: ((external) => getTooltipProps(mergeProps(own, external))) as UseTooltipResult['getTooltipProps'],
  };
}
