'use client';
import { useEffect, useState, type RefObject } from 'react';
import type { TouchRippleActions } from '../ButtonBase/TouchRipple.types';

export interface LazyRipple extends TouchRippleActions {
  /** The ref for the component that draws the ripples. */
  ref: RefObject<TouchRippleActions | null>;
  /** Whether to render that component. It is false until the first action. */
  shouldMount: boolean;
  /** Asks for that component, and resolves once it is mounted. */
  mount(): Promise<unknown>;
}

function createLazyRipple(requestMount: () => void): [ripple: LazyRipple, markMounted: () => void] {
  let markMounted!: () => void;
  const mounted = new Promise<void>((resolve) => (markMounted = resolve));
  const ripple: LazyRipple = {
    ref: { current: null },
    shouldMount: false,
    mount() {
      ripple.shouldMount = true;
      requestMount();
      return mounted;
    },
    start: (...details) => void ripple.mount().then(() => ripple.ref.current?.start(...details)),
    stop: (...details) => void ripple.mount().then(() => ripple.ref.current?.stop(...details)),
    pulsate: (...details) => void ripple.mount().then(() => ripple.ref.current?.pulsate(...details)),
  };
  return [ripple, markMounted];
}

/** Ripple actions that wait for their component, so that it need not render before its first use. */
export function useLazyRipple(): LazyRipple {
  const [requested, setRequested] = useState(false);
  const [[ripple, markMounted]] = useState(() => createLazyRipple(() => setRequested(true)));
  useEffect(() => {
    if (requested) markMounted();
  }, [requested, markMounted]);
  return ripple;
}
