'use client';
import { useEffect } from 'react';
import { warnOnce } from '../primitives/warn';
import type { TooltipOptions } from './tooltip.types';
import type { TooltipController } from './TooltipController';
import { hasContent } from './tooltipState';

function problemOf(trigger: Element | null, options: TooltipOptions): string | undefined {
  if (!trigger) {
    return (
      'got no element from the ref of its child. Make the child pass `ref` and its other props to a DOM element ' +
      '(with forwardRef in React 18), or wrap it in a <span>.'
    );
  }
  if (options.open !== undefined || options.disableHoverListener || !hasContent(options.title)) return undefined;
  if (!trigger.matches('button:disabled')) return undefined;
  return 'is on a disabled button, which fires no events to open it. Wrap the button in a <span>.';
}

/** Warns in development, on mounting, of a trigger that cannot work. */
export function useTriggerWarning(name: string, controller: TooltipController, options: TooltipOptions): void {
  if (process.env.NODE_ENV !== 'production') {
    /* eslint-disable react-hooks/rules-of-hooks -- the mode is fixed for a build */
    useEffect(() => {
      const problem = problemOf(controller.trigger, options);
      if (problem) warnOnce(name, problem);
      // eslint-disable-next-line react-hooks/exhaustive-deps -- a button may be disabled for a while later on
    }, []);
    /* eslint-enable react-hooks/rules-of-hooks */
  }
}
