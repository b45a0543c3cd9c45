'use client';
import { useEffect, useRef, type DOMAttributes, type MouseEvent, type ReactNode, type RefObject } from 'react';
import type { DismissKeyEvent, DismissLayerProps } from '../primitives/dismiss';
import { useLayer, withEscape } from '../primitives/dismiss/useLayer';
import { activeElement, contains } from '../primitives/dom';
import { useFocusScope, type UseFocusScopeOptions, type UseFocusScopeResult } from '../primitives/focusScope';
import { hideElement, hideOthers } from '../primitives/hideOthers/hideOthers';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { useOpeningOrder } from '../primitives/openingOrder';
import { resolveContainer, usePortal, type UsePortalOptions } from '../primitives/portal/usePortal';
import { lockScroll } from '../primitives/scrollLock';
import type { ModalPresence, UseModalPresenceOptions } from './useModalPresence';

export type ModalCloseReason = 'backdropClick' | 'escapeKeyDown';

export interface UseModalOptions
  extends
    UseModalPresenceOptions,
    Omit<UsePortalOptions, 'enabled'>,
    Pick<UseFocusScopeOptions, 'disableAutoFocus' | 'disableEnforceFocus' | 'disableRestoreFocus' | 'getInitialFocus'> {
  /** Called when the user asks to close the modal. */
  onClose?: ((event: DismissKeyEvent | MouseEvent, reason: ModalCloseReason) => void) | undefined;
  /** Keeps the page locked, and the modal exposed to assistive technology, until its transition has ended. */
  closeAfterTransition?: boolean | undefined;
  /** Stops Escape from calling `onClose`. */
  disableEscapeKeyDown?: boolean | undefined;
  /** Lets the container scroll behind the modal. */
  disableScrollLock?: boolean | undefined;
  /** Called when the transition starts to enter. */
  onTransitionEnter?: (() => void) | undefined;
  /** Called when the transition has finished leaving. */
  onTransitionExited?: (() => void) | undefined;
}

export interface UseModalResult
  extends Pick<ModalPresence, 'exited' | 'mounted'>, Pick<UseFocusScopeResult, 'getGuardProps'> {
  /** Whether the portal has found its container, so that the elements are rendered. */
  ready: boolean;
  /** The content's element. */
  contentRef: RefObject<HTMLElement | null>;
  /** Puts the root in its container, and renders nothing while the modal is not mounted. */
  renderPortal: (root: ReactNode) => ReactNode;
  /** Props for the element around the backdrop, the guards and the content. */
  getRootProps: PropGetter<DismissLayerProps & { ref: RefObject<never>; role: 'presentation' }>;
  /** Props for the element behind the content, a click on which closes the modal. */
  getBackdropProps: PropGetter<Pick<DOMAttributes<Element>, 'onClick'> & { 'aria-hidden': true }>;
  /** Props for the element that holds the focus. */
  getContentProps: PropGetter<{ ref: RefObject<never>; tabIndex: number }>;
  /** Callbacks for a transition, with `hasTransition`. */
  getTransitionProps: PropGetter<{ onEnter: () => void; onExited: () => void }>;
}

/** The element that a modal takes over. A container at the top of a shadow root is there for its styles only. */
function boundaryOf(root: Element, container: Element | null): Element {
  const isShadowTop = [container, container?.parentNode].some((node) => node?.nodeType === root.DOCUMENT_FRAGMENT_NODE);
  return !container || isShadowTop ? root.ownerDocument.body : container;
}

/** All of `useModal` but its presence, for a component that is mounted only while the modal is. */
export function useModalLayer(
  options: UseModalOptions,
  { exited, mounted, setEntered }: ModalPresence,
): UseModalResult {
  const { open, container, disableScrollLock, onClose } = options;
  const { mountNode, ready, renderPortal } = usePortal({ ...options, enabled: mounted });
  const rootRef = useRef<HTMLElement>(null);
  const order = useOpeningOrder(open);
  const active = open && ready;
  const present = ready && (open || Boolean(options.closeAfterTransition && !exited));

  useLayer({
    open,
    modal: true,
    getElements: () => [rootRef.current],
    onEscape: options.disableEscapeKeyDown ? undefined : (event) => onClose?.(event, 'escapeKeyDown'),
  });

  // Cleanups run before set-ups, each in the order written. So the background is exposed before the focus returns to
  // it, and hidden only after the focus has left: the focus is never inside `aria-hidden`.
  const showBackground = useRef<() => void>(undefined);
  useEffect(() => () => showBackground.current?.(), [active, order, mountNode]);

  const { scopeRef, getScopeProps, getGuardProps } = useFocusScope({
    ...options,
    open: active,
    modal: true,
    fallbackRef: rootRef,
  });

  const boundary = (root: Element): Element => boundaryOf(root, mountNode ?? resolveContainer(container));
  /* eslint-disable react-hooks/exhaustive-deps -- an inline `container` function is new on each render */
  useEffect(() => {
    const root = rootRef.current;
    showBackground.current = active && root ? hideOthers(root, { within: boundary(root), order }) : undefined;
  }, [active, order, mountNode]);

  useEffect(() => {
    const root = rootRef.current;
    return root && present && !disableScrollLock ? lockScroll(boundary(root)) : undefined;
  }, [present, disableScrollLock, mountNode]);
  /* eslint-enable react-hooks/exhaustive-deps */

  useEffect(() => {
    const root = rootRef.current;
    if (!root || present) return undefined;
    const focused = activeElement(root);
    if (contains(root, focused)) (focused as HTMLElement).blur();
    return hideElement(root);
  }, [present, ready, mountNode]);

  // A modal that closes before its portal has mounted has no transition to report the end.
  const wasShown = useRef(false);
  useEffect(() => {
    if (active) wasShown.current = true;
    else if (!open && !wasShown.current) setEntered(false);
  }, [active, open, setEntered]);

  function onBackdropClick(event: MouseEvent): void {
    if (event.target === event.currentTarget) onClose?.(event, 'backdropClick');
  }
  function onEnter(): void {
    setEntered(true);
    options.onTransitionEnter?.();
  }
  function onExited(): void {
    setEntered(false);
    options.onTransitionExited?.();
  }

  // The root hears the focus for the scope, since a child may take a ref and drop its other props.
  const { onFocus } = getScopeProps();
  return {
    exited,
    mounted,
    ready,
    contentRef: scopeRef,
    renderPortal,
    getGuardProps,
    getRootProps(external) {
      const props = mergeInto({ ref: rootRef, role: 'presentation', onFocus }, external);
      return open ? withEscape(props) : props;
    },
    getBackdropProps: (external) => mergeInto({ 'aria-hidden': true, onClick: onBackdropClick }, external),
    getContentProps: (external) => mergeInto({ ref: scopeRef, tabIndex: -1 }, external),
    getTransitionProps: (external) => mergeInto({ onEnter, onExited }, external),
  } as UseModalResult;
}
