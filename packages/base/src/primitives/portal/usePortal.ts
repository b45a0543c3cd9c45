'use client';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useLayoutEffectOnClient } from '../effects';

/** An element, or a function that finds one after mounting. */
export type PortalContainer = Element | (() => Element | null) | null | undefined;

export interface UsePortalOptions {
  /** The element that receives the content. The default is the document's body. */
  container?: PortalContainer;
  /** Renders the content in place. */
  disablePortal?: boolean | undefined;
  /** While false, no container is looked for and nothing is rendered. The default is true. */
  enabled?: boolean | undefined;
}

export interface UsePortalResult {
  /** The element that holds the content: null on a server, in the first render, and with `disablePortal`. */
  mountNode: Element | null;
  /** Whether `renderPortal` renders its content. An effect that needs the content's elements depends on it. */
  ready: boolean;
  /** Wraps content so that it renders in the container. */
  renderPortal: (content: ReactNode) => ReactNode;
}

export const resolveContainer = (container: PortalContainer): Element | null =>
  (typeof container === 'function' ? container() : container) ?? null;

/**
 * Renders content elsewhere in the document. It mounts in a second render, before the browser paints,
 * so hydration matches the server and a nested portal lands after its parent.
 */
export function usePortal({
  container,
  disablePortal = false,
  enabled = true,
}: UsePortalOptions = {}): UsePortalResult {
  // Undefined before the first look, and null after one that found nothing.
  const [found, setFound] = useState<Element | null>();
  const wanted = enabled && !disablePortal;

  useLayoutEffectOnClient(() => {
    if (!wanted) return setFound(undefined);
    // An ancestor's ref is set after this effect, so a function gets a second try.
    const canRetry = typeof container === 'function' && found === undefined;
    setFound(resolveContainer(container) ?? (canRetry ? null : document.body));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only a miss calls for another look
  }, [container, wanted, found === null]);

  const mountNode = (wanted && found) || null;
  const ready = enabled && (disablePortal || mountNode !== null);
  return {
    mountNode,
    ready,
    renderPortal: (content) => (mountNode ? createPortal(content, mountNode) : ready ? content : null),
  };
}
