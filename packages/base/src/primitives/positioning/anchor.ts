'use client';
import type { VirtualElement } from '@popperjs/core';
import { useEffect, useRef, useState } from 'react';
import { warnOnce } from '../warn';

/** Anything with a rectangle. Its `contextElement` names the document and the scrolling ancestors. */
export type VirtualAnchor = VirtualElement;

type Resolved = Element | VirtualAnchor;

/** What a popup is placed against, or a function that finds it. */
export type Anchor = Resolved | null | undefined | (() => Resolved | null | undefined);

const unwrap = (anchor: Anchor): Resolved | null | undefined => (typeof anchor === 'function' ? anchor() : anchor);

export function resolveAnchor(anchor: Anchor): Resolved | undefined {
  const value = unwrap(anchor);
  return typeof value?.getBoundingClientRect === 'function' ? value : undefined;
}

export const isDetached = (anchor: Resolved | undefined): boolean => (anchor as Element)?.isConnected === false;

/** Something read from the anchor's element. It outlasts the anchor, which is often cleared on closing. */
export function useFromAnchor<Value>(
  anchor: Anchor,
  open: boolean,
  read: (element: Partial<Element>) => Value | undefined,
): Value | undefined {
  const [last, setLast] = useState<Value>();
  const resolved = open && typeof document !== 'undefined' && resolveAnchor(anchor);
  const value = resolved ? read((resolved as VirtualAnchor).contextElement ?? resolved) : last;
  if (value !== last) setLast(value);
  return value;
}

/** The body of the anchor's document, for a portal. It outlasts the anchor, which is often cleared on closing. */
export const useAnchorContainer = (anchor: Anchor, open: boolean): HTMLElement | undefined =>
  useFromAnchor(anchor, open, ({ ownerDocument }) => (ownerDocument === document ? undefined : ownerDocument?.body));

/** What is wrong with an anchor. Sizes are not judged: in jsdom nothing has one. */
function problemOf(anchor: Anchor): string | undefined {
  const value = unwrap(anchor);
  if (!value) return undefined;
  if (!resolveAnchor(value)) {
    return (
      'got an anchor that is not an element. Pass the element itself, such as `event.currentTarget` or ' +
      '`ref.current`, or an object with a `getBoundingClientRect` method.'
    );
  }
  if (!isDetached(value)) return undefined;
  return (
    'got an anchor that is not in the document, so it has nothing to be placed against. Keep the anchor mounted ' +
    'while it is open. A component that is defined inside another is mounted anew on each render: move it out.'
  );
}

/** Warns once in development when the anchor of an open popup goes bad. */
export function useAnchorWarning(name: string, anchor: Anchor): void {
  if (process.env.NODE_ENV !== 'production') {
    /* eslint-disable react-hooks/rules-of-hooks -- the mode is fixed for a build */
    const [suspected, setSuspected] = useState<string>();
    const warned = useRef(false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- an anchor can leave the document at any render
    useEffect(() => {
      const problem = problemOf(anchor);
      // An anchor that is kept in state lags one render behind its replacement, so a problem has to last for two.
      if (problem !== suspected) setSuspected(problem);
      else if (problem && !warned.current) warnOnce(name, problem);
      warned.current = problem !== undefined && problem === suspected;
    });
    /* eslint-enable react-hooks/rules-of-hooks */
  }
}
