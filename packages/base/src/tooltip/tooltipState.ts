import type { ReactNode } from 'react';
import type { TooltipChangeReason, TooltipOptions } from './tooltip.types';

export interface TooltipChange {
  open: boolean;
  /** Milliseconds to wait, or undefined to change within the event. */
  delay?: number | undefined;
}

/** What an input asks of a tooltip. `warm` says that another is open or has just closed. */
export function changeFor(reason: TooltipChangeReason, options: Partial<TooltipOptions>, warm: boolean): TooltipChange {
  const { enterDelay = 100, enterNextDelay = 0, enterTouchDelay = 700 } = options;
  switch (reason) {
    case 'hover':
    case 'focus': {
      const delay = warm ? enterNextDelay : enterDelay;
      return { open: true, delay: enterDelay || delay ? delay : undefined };
    }
    case 'longPress':
      return { open: true, delay: enterTouchDelay || undefined };
    case 'mouseLeave':
    case 'blur':
      // Even a delay of 0 waits for the next event, which may be the pointer's arrival on the tooltip.
      return { open: false, delay: options.leaveDelay ?? 0 };
    case 'touchEnd':
      return { open: false, delay: options.leaveTouchDelay ?? 1500 };
    default:
      return { open: false };
  }
}

export const hasContent = (title: ReactNode): boolean => Boolean(title) || title === 0;

export const isInteractive = (options: TooltipOptions): boolean => !options.disableInteractive && !options.followCursor;
