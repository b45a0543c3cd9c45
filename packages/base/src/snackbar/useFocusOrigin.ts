'use client';
import { useState, type FocusEvent, type RefObject } from 'react';
import { activeElement, contains } from '../primitives/dom';

/** Where the focus came into a message from, to return it there when the message closes. */
class FocusOrigin<Holder> {
  /** What has the focus now. An element that is removed gets no blur, so this outlives it. */
  holder: Holder | undefined;
  private origin: HTMLElement | undefined;

  constructor(private readonly root: RefObject<Element | null>) {}

  enter(holder: Holder, { relatedTarget }: FocusEvent): void {
    this.holder = holder;
    // Focus comes from nowhere when the user returns to the window.
    if (relatedTarget && !contains(this.root.current, relatedTarget)) this.origin = relatedTarget as HTMLElement;
  }

  leave = (): void => (this.holder = undefined);

  /** Returns the focus, unless the app has moved it. */
  giveBack(): void {
    const { origin } = this;
    const active = activeElement(origin);
    this.holder = this.origin = undefined;
    if (active === origin?.ownerDocument.body || contains(this.root.current, active)) {
      origin?.focus({ preventScroll: true });
    }
  }
}

export function useFocusOrigin<Holder>(root: RefObject<Element | null>): FocusOrigin<Holder> {
  return useState(() => new FocusOrigin<Holder>(root))[0];
}
