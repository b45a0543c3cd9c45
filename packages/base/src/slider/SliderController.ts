import type { MouseEvent, RefObject, SyntheticEvent, TouchEvent } from 'react';
import { activeElement, isRtl, ownerDocument } from '../primitives/dom';
import { followPointer, type Point } from './followPointer';
import { dragTo, freeThumb, pressAt, sameValues, stopAt, type SliderMove, type SliderRules } from './sliderState';

export interface Grip {
  index: number;
  dragging: boolean;
}

/** One render's view of the slider. */
export interface SliderModel {
  values: number[];
  rules: SliderRules;
  vertical: boolean;
  rtl: boolean | undefined;
  change: (move: SliderMove, event: Event | SyntheticEvent) => void;
  commit: (move: SliderMove, event: Event | SyntheticEvent) => void;
  setGrip: (grip: Grip | undefined) => void;
}

/** A hand shakes a little during a click, whose thumb should still glide to its place. */
const MOVES_IN_A_CLICK = 2;
/** After a tap, browsers replay it as mouse events within this many milliseconds. */
const REPLAY_DELAY = 500;

export function focusThumb(root: Element | null, index: number): void {
  const input = root?.querySelector<HTMLElement>(`[type="range"][data-index="${index}"]`);
  if (input && input !== activeElement(input)) input.focus({ preventScroll: true });
}

/** The stop under a point, or undefined if the rail has no length to measure it by. */
function stopUnder(root: Element, point: Point, { rtl, rules, vertical }: SliderModel): number | undefined {
  const { left, bottom, width, height } = root.getBoundingClientRect();
  const share = vertical ? (bottom - point.clientY) / height : (point.clientX - left) / width;
  if (Number.isNaN(share) || rules.max === rules.min) return undefined;
  return stopAt(!vertical && isRtl(root, rtl) ? 1 - share : share, rules);
}

/** Moves a slider's thumbs by mouse and touch. It listens to the document only during a press. */
export class SliderController {
  private stopFollowing: (() => void) | undefined;
  private lastTouchEnd = -Infinity;

  constructor(private readonly model: Readonly<RefObject<SliderModel>>) {}

  mouseDown(event: MouseEvent): void {
    if (event.button !== 0 || event.defaultPrevented) return;
    // The press would select text, and take the focus from the thumb.
    event.preventDefault();
    const isReplay = event.isTrusted && event.timeStamp - this.lastTouchEnd < REPLAY_DELAY;
    if (!isReplay) this.press(event, event);
  }

  touchStart(event: TouchEvent): void {
    const finger = event.changedTouches?.[0];
    const isSecondFinger = this.stopFollowing && event.touches?.length > 1;
    if (finger && !isSecondFinger) this.press(event, finger, finger);
  }

  stop(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }

  private press(start: SyntheticEvent, point: Point, finger?: { identifier: number }): void {
    const root = start.currentTarget;
    // React also bubbles events out of portals, such as a tooltip that shows the value.
    if (!root.contains(start.target as Node)) return;
    this.stop();
    let seen = this.model.current;
    if (seen.values.length === 0) return;
    const pressed = stopUnder(root, point, seen) ?? seen.values[0];
    let last = pressAt(seen.values, pressed, seen.rules);
    let moves = 0;
    let hasMoved = false;

    const apply = (move: SliderMove, event: Event | SyntheticEvent, before: number[]): void => {
      last = move;
      focusThumb(root, move.index);
      seen.setGrip({ index: move.index, dragging: moves > MOVES_IN_A_CLICK });
      if (sameValues(move.values, before) && sameValues(move.values, seen.values)) return;
      hasMoved = true;
      seen.change(move, event);
    };

    this.stopFollowing = followPointer(ownerDocument(root), finger, {
      onMove: (event, next) => {
        // Moves can come faster than renders, and then the last move knows better than the last render.
        const values = seen === this.model.current ? last.values : this.model.current.values;
        seen = this.model.current;
        const target = stopUnder(root, next, seen);
        if (target === undefined || last.index >= values.length) return;
        moves += 1;
        const index = hasMoved ? last.index : freeThumb(values, last.index, target);
        apply(dragTo(values, index, target, seen.rules), event, values);
      },
      onEnd: (event) => {
        this.stop();
        if (finger) this.lastTouchEnd = event.timeStamp;
        this.model.current.setGrip(undefined);
        this.model.current.commit(last, event);
      },
    });
    apply(last, start, seen.values);
  }
}
