'use client';
import {
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type RefCallback,
  type RefObject,
} from 'react';
import { useLayer } from '../primitives/dismiss/useLayer';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { joinCleanups, listen } from '../primitives/listen';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { PopperInstance, VirtualAnchor } from '../primitives/positioning';
import type { TooltipController } from './TooltipController';
import { isInteractive } from './tooltipState';
import type { UseTooltipTriggerResult } from './useTooltipTrigger';

export interface TooltipPopupProps extends Pick<
  HTMLAttributes<Element>,
  'id' | 'onBlur' | 'onFocus' | 'onMouseLeave' | 'onMouseMove' | 'onMouseOver' | 'role'
> {
  ref: RefCallback<HTMLElement>;
}

export interface UseTooltipPopupResult {
  /** What to place the tooltip against: the trigger, or the pointer. It is null while there is no trigger. */
  anchor: Element | VirtualAnchor | null;
  /** The ref for the Popper.js instance, with which the tooltip follows the pointer. */
  popperRef: RefObject<PopperInstance | null>;
  /** Whether the pointer may move on to the tooltip. */
  interactive: boolean;
  /** Props for the tooltip. */
  getTooltipProps: PropGetter<TooltipPopupProps>;
}

function pointerAnchor(controller: TooltipController, trigger: Element): VirtualAnchor {
  return {
    contextElement: trigger,
    getBoundingClientRect() {
      if (!controller.pointer) return trigger.getBoundingClientRect();
      const { clientX: x, clientY: y } = controller.pointer;
      return { x, y, top: y, bottom: y, left: x, right: x, width: 0, height: 0 } as DOMRect;
    },
  };
}

/** The document and each shadow root around a node. A scroll event does not leave its own. */
function rootsOf(node: Node): Node[] {
  const root = node.getRootNode() as ShadowRoot;
  return root.nodeType === root.DOCUMENT_FRAGMENT_NODE && root.host ? [root, ...rootsOf(root.host)] : [root];
}

/** The half of a tooltip that can wait until first use: Escape, scrolling, the anchor and the clean-up. */
export function useTooltipPopup({ open, link }: UseTooltipTriggerResult): UseTooltipPopupResult {
  const { controller, id, render } = link;
  const { options } = render;
  const { followCursor } = options;
  const [trigger, setTrigger] = useState(controller.trigger);
  const [popup, setPopup] = useState<HTMLElement | null>(null);
  const popperRef = useRef<PopperInstance>(null);
  const wasDisabled = useRef<boolean>(undefined);

  useLayoutEffectOnClient(() => {
    controller.render = render;
    if (render.open) controller.used = true;
    // A control that is disabled while in use gets neither `blur` nor `mouseleave`.
    const disabled = trigger?.matches(':disabled');
    if (disabled && wasDisabled.current === false) controller.request('triggerDisabled', new Event('blur'));
    wasDisabled.current = disabled;
  });

  useLayoutEffectOnClient(() => {
    controller.onTriggerChange = setTrigger;
    controller.onCursorMove = () => void popperRef.current?.update();
    setTrigger(controller.trigger);
    return () => {
      controller.onTriggerChange = undefined;
    };
  }, [controller]);

  // StrictMode rehearses effects' clean-up just after the first event has set its timer, but not this kind's.
  useInsertionEffect(() => () => controller.dispose(), [controller]);

  useLayer({
    // A tooltip that is held open cannot act on Escape, and must not keep it from a dialog.
    open: open && (options.open === undefined || Boolean(options.onOpenChange)),
    getElements: () => [popup],
    onEscape: (event) => controller.request('escapeKeyDown', event),
  });

  useEffect(() => {
    if (!open || !trigger) return;
    const onScroll = (event: Event): void => controller.scroll(event, popup);
    return joinCleanups(...rootsOf(trigger).map((root) => listen(root, 'scroll', onScroll, { capture: true })));
  }, [controller, open, popup, trigger]);

  const anchor = useMemo(
    () => (followCursor && trigger ? pointerAnchor(controller, trigger) : trigger),
    [controller, followCursor, trigger],
  );
  const interactive = isInteractive(options);

  function getTooltipProps(external?: object): TooltipPopupProps {
    const own: TooltipPopupProps = { id, role: 'tooltip', ref: setPopup };
    if (interactive && !options.disableHoverListener) {
      own.onMouseOver = (event) => controller.popupMouseOver(event);
      own.onMouseMove = (event) => controller.mouseMove(event);
      own.onMouseLeave = (event) => controller.mouseLeave(event);
    }
    if (interactive && !options.disableFocusListener) {
      own.onFocus = () => controller.cancel();
      own.onBlur = (event) => controller.blur(event);
    }
    return mergeInto(own, external);
  }

  return {
    anchor,
    popperRef,
    interactive,
    getTooltipProps: getTooltipProps as UseTooltipPopupResult['getTooltipProps'],
  };
}
