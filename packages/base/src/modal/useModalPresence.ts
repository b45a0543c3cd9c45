'use client';
import { useState } from 'react';

export interface UseModalPresenceOptions {
  /** Whether the modal is shown. */
  open: boolean;
  /** Keeps the modal mounted after closing, from its transition's `onEnter` until its `onExited`. */
  hasTransition?: boolean | undefined;
  /** Keeps the modal in the document while it is closed. Hide it with CSS while `exited`. */
  keepMounted?: boolean | undefined;
}

export interface ModalPresence {
  /** Whether the modal is closed, and any transition is over. */
  exited: boolean;
  /** Whether the modal's elements belong in the document. */
  mounted: boolean;
  /** Notes that the transition has started to enter, or has finished leaving. */
  setEntered: (entered: boolean) => void;
}

/** The only part of a modal that has to run while it is closed: one state, and no effect. */
export function useModalPresence({ open, hasTransition, keepMounted }: UseModalPresenceOptions): ModalPresence {
  // A transition that is open from the start may skip entering.
  const [entered, setEntered] = useState(open);
  const exited = !open && !(hasTransition && entered);
  if (exited && entered) setEntered(false);
  return { exited, mounted: !exited || Boolean(keepMounted), setEntered };
}
