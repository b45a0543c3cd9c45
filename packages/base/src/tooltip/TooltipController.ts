import type { FocusEvent, MouseEvent, SyntheticEvent, TouchEvent } from 'react';
import { contains } from '../primitives/dom';
import { isFocusVisible } from '../primitives/focusVisible';
import type { TooltipChangeReason, TooltipOptions } from './tooltip.types';
import { changeFor } from './tooltipState';
import { forget, isWarm, noteChange } from './warmUp';

/** How the trigger was last used. It is undefined until first use. */
export type TooltipInput = 'hover' | 'touch' | 'other';

/** What the controller needs from a render. */
export interface TooltipRender {
  options: TooltipOptions;
  /** Whether the tooltip is meant to be open, even if it has no content to show. */
  open: boolean;
  setOpen(open: boolean): void;
  setInput(input: TooltipInput): void;
}

interface Pointer {
  clientX: number;
  clientY: number;
}

/** How long after a touch the mouse and focus events are taken for the browser's imitation of a click. */
const TOUCH_ECHO = 1000;
/** How many pixels a finger may drift during a long press. */
const TOUCH_SLOP = 10;

/** React bubbles events out of portals, such as the menu of a select inside the trigger. */
const isFromPortal = ({ currentTarget, target }: SyntheticEvent): boolean =>
  Boolean(currentTarget) && !contains(currentTarget, target as Node);

function isUnder({ clientX, clientY }: Pointer, element: Element | null): boolean {
  const rect = element?.getBoundingClientRect();
  return Boolean(rect && clientX >= rect.left && clientX < rect.right && clientY >= rect.top && clientY < rect.bottom);
}

/** Keeps a long press from selecting text, and returns the function that allows it again. */
function preventSelection(element: Element): (() => void) | undefined {
  const style = element.ownerDocument.body.style as CSSStyleDeclaration & { WebkitUserSelect?: string };
  const before = style.WebkitUserSelect ?? '';
  // The trigger of another tooltip, inside this one, has done it already and will undo it.
  if (before === 'none') return undefined;
  style.WebkitUserSelect = 'none';
  return () => void (style.WebkitUserSelect = before);
}

/** Turns the events of one tooltip into changes, after their delays. Making one starts nothing. */
export class TooltipController {
  declare render: TooltipRender;
  /** The trigger has been used, or the tooltip has been open. */
  declare used?: boolean;
  /** Where the pointer last was, unless the keyboard has been used since. */
  declare pointer?: Pointer | undefined;
  declare onTriggerChange?: ((trigger: Element | null) => void) | undefined;
  declare onCursorMove?: () => void;
  declare private timer?: ReturnType<typeof setTimeout> | undefined;
  declare private touchedAt?: number;
  declare private hovered?: 'trigger' | 'popup' | undefined;
  declare private allowSelection?: (() => void) | undefined;
  trigger: Element | null = null;

  readonly ref = (value: Element | null): void => {
    // A class component hands over its instance.
    this.trigger = value?.nodeType ? value : null;
    this.onTriggerChange?.(this.trigger);
  };

  mouseOver(event: MouseEvent): void {
    if (isFromPortal(event)) return this.mouseLeave(event);
    if (this.followsTouch()) return;
    this.hovered = 'trigger';
    this.mouseMove(event);
    this.begin('hover', 'hover', event);
  }

  mouseMove({ clientX, clientY }: Pointer): void {
    this.pointer = { clientX, clientY };
    if (this.render.options.followCursor) this.onCursorMove?.();
  }

  mouseLeave(event: MouseEvent): void {
    if (!this.used) return;
    if (this.hovered === 'trigger') this.render.setInput('other');
    this.hovered = undefined;
    this.request('mouseLeave', event);
  }

  focus(event: FocusEvent): void {
    if (this.followsTouch() || isFromPortal(event) || !isFocusVisible(event.target)) return;
    if (!this.hovered) this.pointer = undefined;
    this.begin('other', 'focus', event);
  }

  blur(event: FocusEvent): void {
    // A press on the tooltip, to select its text, takes focus from the trigger.
    if (this.used && this.hovered !== 'popup') this.request('blur', event);
  }

  touchStart(event: TouchEvent): void {
    this.touchedAt = Date.now();
    if (this.render.options.disableTouchListener || isFromPortal(event)) return;
    if (event.touches?.[0]) this.mouseMove(event.touches[0]);
    this.begin('touch', 'longPress', event);
    if (this.timer !== undefined && this.trigger) this.allowSelection = preventSelection(this.trigger);
  }

  /** A finger that travels is scrolling, not pressing. */
  touchMove({ touches }: TouchEvent): void {
    const { pointer } = this;
    const finger = touches?.[0];
    if (!pointer || !finger) return;
    if (Math.hypot(finger.clientX - pointer.clientX, finger.clientY - pointer.clientY) > TOUCH_SLOP) this.cancel();
  }

  touchEnd(event: TouchEvent): void {
    this.touchedAt = Date.now();
    if (this.used && !this.render.options.disableTouchListener) this.request('touchEnd', event);
  }

  popupMouseOver(event: MouseEvent): void {
    if (!this.render.open) return;
    this.hovered = 'popup';
    this.mouseMove(event);
    this.cancel();
  }

  /** Browsers send no `mouseleave` while content scrolls away from a pointer that is at rest. */
  scroll(event: Event, popup: Element | null): void {
    const { hovered, pointer, trigger } = this;
    if (!hovered || !pointer || !contains(event.target as Node, trigger) || isUnder(pointer, trigger)) return;
    if (hovered === 'popup' && isUnder(pointer, popup)) return;
    this.request('scroll', event);
  }

  /** Replaces any change that is waiting. */
  request(reason: TooltipChangeReason, event: SyntheticEvent | Event): void {
    const { open, delay } = changeFor(reason, this.render.options, isWarm());
    const apply = (): void => {
      this.cancel();
      // The first event can come so soon before unmounting that nothing was there to cancel its timer.
      if (open && !this.trigger) return;
      const { options, open: wasOpen, setOpen } = this.render;
      if (!open && this.hovered === 'popup') this.hovered = undefined;
      noteChange(this, open);
      setOpen(open);
      if (open !== wasOpen) options.onOpenChange?.(open, event, reason);
    };
    this.cancel();
    if (delay === undefined) apply();
    else this.timer = setTimeout(apply, delay);
  }

  cancel(): void {
    if (this.timer !== undefined) clearTimeout(this.timer);
    this.allowSelection?.();
    this.timer = this.allowSelection = undefined;
  }

  /** Ends what is pending as the tooltip unmounts. */
  dispose(): void {
    this.cancel();
    forget(this);
  }

  private begin(input: TooltipInput, reason: TooltipChangeReason, event: SyntheticEvent): void {
    this.used = true;
    // A trigger that passes on its handlers but not its ref still gets a tooltip.
    if (!this.trigger) this.ref(event.currentTarget);
    this.render.setInput(input);
    this.request(reason, event);
  }

  private followsTouch(): boolean {
    return this.touchedAt !== undefined && Date.now() - this.touchedAt < TOUCH_ECHO;
  }
}
