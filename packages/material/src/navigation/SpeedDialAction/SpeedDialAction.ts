'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { useSpeedDialAction } from '@lamella/base/speedDial';
import { useId, useState, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { TooltipProps } from '../../overlays/Tooltip';
import { speedDialActionRecipe } from './SpeedDialAction.recipe';
import type { SpeedDialActionProps } from './SpeedDialAction.types';

const STAGGER_MS = 30;

/** One action of a SpeedDial: a small button with a label. */
export const SpeedDialAction: (props: SpeedDialActionProps) => JSX.Element = defineComponent(
  speedDialActionRecipe,
  (props, render) => {
    const action = useSpeedDialAction();
    const ownId = useId();
    const { className, delay = action.turn * STAGGER_MS, icon, id = ownId, open = action.open, sx } = props;
    const [tipOpen, setTipOpen] = useState(false);
    if (tipOpen && !open) setTipOpen(false);

    render.setState({ open });
    const tooltip = render.propsOf('tooltip') as Partial<TooltipProps>;
    const placement = tooltip.placement ?? (action.orientation === 'vertical' ? 'left' : 'top');
    render.setState({ tooltipPlacement: placement });

    const style = { transitionDelay: `${delay}ms` };
    const labelId = `${id}-label`;
    const button = { size: 'small', className, style, sx, ...(tooltip.open && { 'aria-labelledby': labelId }) };
    const fab = render.fab(action.getRootProps(button), icon);

    if (tooltip.open) {
      const label = render.staticTooltipLabel({ id: labelId, style }, tooltip.title ?? props.title);
      return render.staticTooltip({ id, ...render.rest }, label, fab);
    }
    // The tooltip is controlled, so that it goes when the dial closes under the pointer.
    const own = { id, placement, onOpen: () => setTipOpen(true), onClose: () => setTipOpen(false) };
    return render.tooltip(
      (external) => ({ ...mergeProps(mergeProps(own, render.rest), external), open: open && tipOpen }),
      fab,
    );
  },
  {
    deprecated: {
      FabProps: 'slotProps.fab',
      TooltipClasses: 'slotProps.tooltip.classes',
      tooltipOpen: 'slotProps.tooltip.open',
      tooltipPlacement: 'slotProps.tooltip.placement',
      tooltipTitle: 'slotProps.tooltip.title',
    },
  },
);
