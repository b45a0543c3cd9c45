'use client';
import { useLayoutEffectOnClient } from '@lamella/base/effects';
import { useEffect, useState, type JSX, type ReactNode } from 'react';

export interface NoSsrProps {
  /** The content for the browser only. */
  children?: ReactNode;
  /** Waits until the browser has painted the rest of the page. */
  defer?: boolean | undefined;
  /** What the server renders instead. */
  fallback?: ReactNode;
}

/** Keeps its children out of server rendering and hydration. */
export function NoSsr({ children, defer = false, fallback = null }: NoSsrProps): JSX.Element {
  const [shown, setShown] = useState(false);
  useLayoutEffectOnClient(() => {
    if (!defer) setShown(true);
  }, [defer]);
  useEffect(() => {
    if (defer) setShown(true);
  }, [defer]);
  return <>{shown ? children : fallback}</>;
}
