'use client';
import type { MouseEvent, MouseEventHandler } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { warnOnce } from '../primitives/warn';

export interface UseSkipLinkOptions {
  /** `#` and the id of the element to skip to. The default is `#main`, or else the page's main landmark. */
  href?: string | undefined;
}

export interface UseSkipLinkResult {
  /** Props for an `<a>`. */
  getLinkProps: PropGetter<{ href: string; onClick: MouseEventHandler<HTMLAnchorElement> }>;
}

function findTarget(link: HTMLAnchorElement, href: string | undefined): HTMLElement | null {
  const root = link.getRootNode() as Document | ShadowRoot;
  const named = root.getElementById(href?.slice(1) ?? 'main');
  return named ?? (href ? null : root.querySelector('main:not([hidden]), [role=main]:not([hidden])'));
}

function focusOn(target: HTMLElement): void {
  if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) {
    // Left in place, it would make every click inside the target focus it.
    target.tabIndex = -1;
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
  }
  target.focus({ preventScroll: true });
  target.scrollIntoView?.();
}

/** A link that moves the focus past repeated content. It leaves the address alone, so a hash router does not see it. */
export function useSkipLink({ href }: UseSkipLinkOptions = {}): UseSkipLinkResult {
  function onClick(event: MouseEvent<HTMLAnchorElement>): void {
    if (event.defaultPrevented || (href && !href.startsWith('#'))) return;
    const target = findTarget(event.currentTarget, href);
    event.preventDefault();
    if (target) focusOn(target);
    else if (process.env.NODE_ENV !== 'production') {
      const missing = href ? `no element has the id "${href.slice(1)}"` : 'the page has no <main>';
      warnOnce('SkipLink', `has nowhere to go: ${missing}. Give the content an id, and pass it as \`href="#id"\`.`);
    }
  }
  const getLinkProps = (external?: object): object => mergeInto({ href: href ?? '#main', onClick }, external);
  return { getLinkProps } as UseSkipLinkResult;
}
