'use client';
import { useId, useState, type HTMLAttributes, type RefCallback } from 'react';
import { useControlled } from '../primitives/controlled';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { TooltipOptions } from './tooltip.types';
import { TooltipController, type TooltipInput, type TooltipRender } from './TooltipController';
import { hasContent } from './tooltipState';
import { useTriggerWarning } from './useTriggerWarning';

export interface TooltipTriggerProps extends Pick<
  HTMLAttributes<Element>,
  | 'aria-describedby'
  | 'aria-label'
  | 'aria-labelledby'
  | 'onBlur'
  | 'onFocus'
  | 'onMouseLeave'
  | 'onMouseMove'
  | 'onMouseOver'
  | 'onTouchCancel'
  | 'onTouchEnd'
  | 'onTouchMove'
  | 'onTouchStart'
  | 'title'
> {
  ref: RefCallback<Element>;
}

export interface UseTooltipTriggerResult {
  /** Whether the tooltip shows. */
  open: boolean;
  /** Whether it has ever been used or open. From then on, a component that calls `useTooltipPopup` must be mounted. */
  used: boolean;
  /** Whether it was last opened by touch. */
  touch: boolean;
  /** Props for the trigger. */
  getTriggerProps: PropGetter<TooltipTriggerProps>;
  /** What `useTooltipPopup` needs. Its contents are private. */
  link: { id: string; controller: TooltipController; render: TooltipRender };
}

const createController = (): TooltipController => new TooltipController();

/** The half of a tooltip that is always mounted. It holds state and runs no effect, so a page can afford thousands. */
export function useTooltipTrigger(options: TooltipOptions): UseTooltipTriggerResult {
  const { title, describeChild, disableHoverListener, name = 'useTooltip' } = options;
  const [controller] = useState(createController);
  const [input, setInput] = useState<TooltipInput>();
  const [wanted, setOpen] = useControlled({ controlled: options.open, default: false, name, state: 'open' });
  const generatedId = useId();
  useTriggerWarning(name, controller, options);

  if (wanted && !input) setInput('other');
  const id = options.id ?? generatedId;
  const open = Boolean(wanted) && hasContent(title);
  const text = (typeof title === 'string' && title) || undefined;
  const render: TooltipRender = { options, open: Boolean(wanted), setOpen, setInput };

  function current(): TooltipController {
    controller.render = render;
    return controller;
  }

  function getTriggerProps(external?: Pick<TooltipTriggerProps, 'aria-describedby'>): TooltipTriggerProps {
    const own: TooltipTriggerProps = {
      ref: controller.ref,
      onTouchStart: (event) => current().touchStart(event),
      onTouchEnd: (event) => current().touchEnd(event),
    };
    if (input === 'touch') {
      own.onTouchMove = (event) => current().touchMove(event);
      own.onTouchCancel = own.onTouchEnd;
    }
    if (!disableHoverListener) {
      own.onMouseOver = (event) => current().mouseOver(event);
      own.onMouseLeave = (event) => current().mouseLeave(event);
    }
    if (!options.disableFocusListener) {
      own.onFocus = (event) => current().focus(event);
      own.onBlur = (event) => current().blur(event);
    }
    if (input || options.followCursor) own.onMouseMove = (event) => current().mouseMove(event);

    if (!describeChild) {
      if (text) own['aria-label'] = text;
      else if (open) own['aria-labelledby'] = id;
    } else if (text && !open && !disableHoverListener && input !== 'hover') {
      // The attribute describes the trigger meanwhile. It goes on hover, before the browser shows it too.
      own.title = text;
    }
    const props = mergeInto(own, external);
    if (describeChild && open) props['aria-describedby'] = `${external?.['aria-describedby'] ?? ''} ${id}`.trim();
    return props;
  }

  return {
    open,
    used: input !== undefined,
    touch: input === 'touch',
    getTriggerProps: getTriggerProps as UseTooltipTriggerResult['getTriggerProps'],
    link: { id, controller, render },
  };
}
