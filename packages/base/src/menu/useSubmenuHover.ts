'use client';
import { useEffect, useRef, type DOMAttributes, type PointerEvent, type RefObject } from 'react';
import { useLatest } from '../primitives/effects';
import { watchMouseLeaving } from './hoverIntent';
import type { MenuListState } from './MenuContext';
import { focusForHover } from './menuItems';
import type { MenuChange, MenuChangeEvent } from './menuState';

interface SubmenuHoverOptions {
  change: (change: MenuChange, event?: MenuChangeEvent) => void;
  delay: number;
  disabled: boolean;
  getSurface: () => HTMLElement | null;
  open: boolean;
  parent: MenuListState | undefined;
  triggerRef: RefObject<HTMLElement | null>;
}

type HoverProps = Pick<DOMAttributes<Element>, 'onPointerEnter' | 'onPointerLeave' | 'onPointerMove'>;

/** Opens a submenu when the mouse rests on its item, and closes it when the mouse has gone for another. */
export function useSubmenuHover(options: SubmenuHoverOptions): HoverProps {
  const { change, open, parent, triggerRef } = options;
  const latest = useLatest(options);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const origin = useRef<{ x: number; y: number }>(undefined);

  // Any change of state outranks a hover that is still waiting.
  useEffect(() => () => clearTimeout(timer.current), [open]);

  useEffect(() => {
    if (!open || !parent?.element.current || !triggerRef.current) return undefined;
    return watchMouseLeaving({
      parent,
      item: triggerRef.current,
      getSurface: () => latest.current.getSurface(),
      origin,
      onLeave: (event) => change({ open: false, reason: 'hover' }, event),
    });
  }, [change, latest, open, parent, triggerRef]);

  function openSoon(event: PointerEvent): void {
    timer.current = setTimeout(() => {
      if (latest.current.open || latest.current.disabled || !triggerRef.current) return;
      if (parent?.aiming) return openSoon(event);
      focusForHover(parent?.element.current ?? null, triggerRef.current);
      change({ open: true, reason: 'hover' }, event);
    }, options.delay);
  }

  function reset(): void {
    clearTimeout(timer.current);
    timer.current = undefined;
  }

  return {
    onPointerEnter: reset,
    onPointerLeave: reset,
    // Entering is not enough: a list that the arrows scroll also passes under a mouse at rest.
    onPointerMove(event) {
      if (event.pointerType === 'touch') return;
      origin.current = { x: event.clientX, y: event.clientY };
      if (timer.current === undefined) openSoon(event);
    },
  };
}
