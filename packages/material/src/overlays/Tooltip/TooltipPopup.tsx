'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import type { PopperInstance } from '@lamella/base/positioning';
import { mergeRefs } from '@lamella/base/refs';
import { useTooltipPopup } from '@lamella/base/tooltip';
import { useRtl } from '@lamella/system/RtlProvider';
import { useMemo, useState, type FC, type Ref } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { PopperChildrenProps, PopperProps } from '../Popper/Popper.types';
import { tooltipRecipe } from './Tooltip.recipe';
import type { TooltipPopupState, TooltipProps } from './Tooltip.types';

export const DEPRECATED = {
  componentsProps: 'slotProps',
  components: 'slots',
  PopperProps: 'slotProps.popper',
  TransitionComponent: 'slots.transition',
  TransitionProps: 'slotProps.transition',
};

/** Everything of a Tooltip but its child. It is mounted at first use. */
export const TooltipPopup: FC<TooltipProps & Pick<TooltipPopupState, 'trigger'>> = defineComponent(
  tooltipRecipe,
  (props, render) => {
    const { placement, trigger } = props;
    const { anchor, popperRef, interactive, getTooltipProps } = useTooltipPopup(trigger);
    const open = trigger.open && anchor !== null;
    const side = placement?.split('-')[0];
    render.setState({ open, side, touch: trigger.touch, disableInteractive: !interactive, isRtl: useRtl() });

    const [arrow, setArrow] = useState<HTMLElement | null>(null);
    const given = render.propsOf('popper') as Partial<PopperProps>;
    const popperOptions = useMemo(() => {
      const pointAtChild = { name: 'arrow', enabled: arrow !== null, options: { element: arrow, padding: 4 } };
      return { ...given.popperOptions, modifiers: [pointAtChild, ...(given.popperOptions?.modifiers ?? [])] };
    }, [arrow, given.popperOptions]);

    // `PopperComponent` keeps the slot's styles, unlike `slots.popper`, so it is not rewritten to that.
    const own = { as: props.PopperComponent, anchorEl: anchor, open, placement, transition: true };
    const bubble = render.tooltip(null, props.title, props.arrow ? render.arrow({ ref: setArrow }) : null);
    const timeout = render.theme.transitions.duration.shorter;

    return render.popper((external) => ({
      ...getTooltipProps(mergeProps(own, external)),
      popperOptions,
      popperRef: mergeRefs(popperRef, given.popperRef as Ref<PopperInstance | null>),
      children: ({ TransitionProps }: PopperChildrenProps) =>
        render.transition({ timeout, ...TransitionProps }, bubble),
    }));
  },
  { deprecated: DEPRECATED },
);
