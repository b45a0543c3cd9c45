import type { MouseEvent, PointerEvent, SyntheticEvent } from 'react';
import { ownerWindow } from '../primitives/dom';
import { joinCleanups, listen } from '../primitives/listen';

const FIRST_DELAY = 400;
const REPEAT_DELAY = 60;

/** The buttons whose current press has acted, so that the click which ends it does not act again. */
const acted = new WeakSet<Element>();

export interface PressHandlers {
  onClick(event: MouseEvent): void;
  onContextMenu(event: MouseEvent): void;
  onPointerDown(event: PointerEvent<HTMLButtonElement>): void;
}

/** Handlers for a button that acts once when pressed, and again and again while held. */
export function pressAndHold(act: (event: SyntheticEvent) => void): PressHandlers {
  return {
    onPointerDown(event) {
      const button = event.currentTarget;
      if (event.button || button.disabled) return;
      const view = ownerWindow(button);
      function tick(): void {
        if (button.disabled || !button.isConnected) return stop();
        acted.add(button);
        timer = setTimeout(tick, REPEAT_DELAY);
        act(event);
      }
      let timer = setTimeout(tick, FIRST_DELAY);
      const stop = joinCleanups(
        () => clearTimeout(timer),
        listen(view, 'pointerup', () => stop(), { capture: true }),
        listen(view, 'pointercancel', () => stop(), { capture: true }),
        listen(view, 'blur', () => stop()),
        listen(button, 'pointerleave', () => stop()),
      );
      // A touch may be the start of a scroll, so it acts only when it ends or has been held.
      if (event.pointerType === 'touch') return void acted.delete(button);
      acted.add(button);
      act(event);
    },
    onClick(event) {
      // A click from a script or a screen reader has no count, and no press before it.
      if (!acted.delete(event.currentTarget) || event.detail === 0) act(event);
    },
    onContextMenu(event) {
      if (acted.has(event.currentTarget)) event.preventDefault();
    },
  };
}
