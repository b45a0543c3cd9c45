'use client';
import {
  useEffect,
  useId,
  useRef,
  useState,
  type FocusEvent,
  type HTMLAttributes,
  type MouseEvent,
  type Ref,
  type SyntheticEvent,
} from 'react';
import { useControlled } from '../primitives/controlled';
import { useDismiss } from '../primitives/dismiss';
import { activeElement } from '../primitives/dom';
import { useEventCallback } from '../primitives/effects';
import { useFocusScope, type UseFocusScopeOptions, type UseFocusScopeResult } from '../primitives/focusScope';
import { listen } from '../primitives/listen';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { usePositioning, type Anchor, type Placement, type UsePositioningOptions } from '../primitives/positioning';
import { mergeRefs } from '../primitives/refs';

export type PopoverChangeReason = 'triggerClick' | 'closeClick' | 'escapeKeyDown' | 'outsidePress' | 'focusOut';

export interface UsePopoverOptions
  extends
    Pick<UsePositioningOptions, 'direction' | 'exiting' | 'modifiers' | 'placement' | 'popperOptions' | 'popperRef'>,
    Pick<UseFocusScopeOptions, 'disableAutoFocus' | 'disableRestoreFocus' | 'getInitialFocus'> {
  /** Whether the popover shows, if you control it. */
  open?: boolean | undefined;
  /** Whether it shows at first, if you do not. */
  defaultOpen?: boolean | undefined;
  /** Called when the popover asks to open or close. */
  onOpenChange?: ((open: boolean, event: SyntheticEvent | Event, reason: PopoverChangeReason) => void) | undefined;
  /** What it is placed against. The default is the trigger. */
  anchor?: Anchor;
  /** Keeps Tab inside, between the elements that have `getGuardProps`. Otherwise it closes as the focus leaves. */
  trapFocus?: boolean | undefined;
  /** The popup's id. The default is generated. */
  id?: string | undefined;
}

type Attributes<Name extends keyof HTMLAttributes<Element>> = Pick<HTMLAttributes<Element>, Name> & { ref: Ref<never> };

export interface UsePopoverResult extends Pick<UseFocusScopeResult, 'getGuardProps'> {
  /** Whether to render the popup. */
  open: boolean;
  /** Where the popup is, after any flip. */
  placement: Placement;
  /** Props for the button that opens and closes it. */
  getTriggerProps: PropGetter<Attributes<'aria-controls' | 'aria-expanded' | 'aria-haspopup' | 'onClick'>>;
  /** Props for the popup. Give it a name, with `aria-label` or `aria-labelledby`. */
  getPopupProps: PropGetter<Attributes<'id' | 'onFocus' | 'onKeyDown' | 'role' | 'style' | 'tabIndex'>>;
  /** Props for a button inside that closes it. */
  getCloseProps: PropGetter<Pick<HTMLAttributes<Element>, 'onClick'>>;
}

/** A dialog beside its trigger that leaves the page usable. It takes the focus, and gives it back. */
export function usePopover(options: UsePopoverOptions = {}): UsePopoverResult {
  const { defaultOpen = false, disableAutoFocus, disableRestoreFocus, getInitialFocus, trapFocus } = options;
  const name = 'usePopover';
  const [open, setOpen] = useControlled({ controlled: options.open, default: defaultOpen, name, state: 'open' });
  const generatedId = useId();
  const id = options.id ?? generatedId;
  const trigger = useRef<HTMLElement>(null);
  const focusInside = useRef<Event>(undefined);
  // State, because a portal mounts the popup a render after it opens.
  const [popup, setPopup] = useState<HTMLElement | null>(null);

  const request = useEventCallback((next: boolean, event: SyntheticEvent | Event, reason: PopoverChangeReason) => {
    setOpen(next);
    options.onOpenChange?.(next, event, reason);
  });

  const position = usePositioning({ ...options, name, open, anchor: options.anchor ?? (() => trigger.current) });
  const { getLayerProps } = useDismiss({
    open,
    getElements: () => [popup, trigger.current],
    onEscape: (event) => request(false, event, 'escapeKeyDown'),
    onOutsidePress: (event) => request(false, event, 'outsidePress'),
  });
  const shown = open && popup !== null;
  const { getScopeProps, ...scope } = useFocusScope({
    open: shown,
    disableAutoFocus,
    disableRestoreFocus,
    getInitialFocus,
    isEnabled: () => Boolean(trapFocus),
  });
  const getGuardProps: typeof scope.getGuardProps = (edge) => ({
    ...scope.getGuardProps(edge),
    ...(!trapFocus && { tabIndex: -1 }),
  });

  // The scope knows no opener after a click in Safari, which focuses no button, or after `autoFocus`.
  const returnToTrigger = useEventCallback(() => {
    const focused = activeElement(trigger.current);
    const isLost = focused === focused?.ownerDocument.body || (!open && popup?.contains(focused));
    if (isLost && !disableAutoFocus && !disableRestoreFocus) trigger.current?.focus({ preventScroll: true });
  });
  useEffect(() => (shown ? returnToTrigger : undefined), [shown, returnToTrigger]);

  useEffect(() => {
    if (!open || !popup || trapFocus) return;
    return listen(popup.ownerDocument, 'focusin', (event) => {
      const path = event.composedPath();
      const isInside = event === focusInside.current || path.includes(popup) || path.includes(trigger.current!);
      if (!isInside) request(false, event, 'focusOut');
    });
  }, [open, popup, request, trapFocus]);

  function getTriggerProps(external?: object): object {
    const own = {
      ref: trigger,
      'aria-haspopup': 'dialog',
      'aria-expanded': open,
      'aria-controls': open ? id : undefined,
      onClick: (event: MouseEvent) => request(!open, event, 'triggerClick'),
    };
    return mergeInto(own, external);
  }

  function getPopupProps(external?: object): object {
    const own = {
      ref: mergeRefs(position.ref, setPopup),
      id,
      role: 'dialog',
      tabIndex: -1,
      style: position.style,
      // React bubbles focus out of portals, so a menu opened from the popup counts as inside.
      onFocus: (event: FocusEvent) => void (focusInside.current = event.nativeEvent),
    };
    return getLayerProps(getScopeProps(mergeInto(own, external)));
  }

  const getCloseProps = (external?: object): object =>
    mergeInto({ onClick: (event: MouseEvent) => request(false, event, 'closeClick') }, external);

  const getters = { getTriggerProps, getPopupProps, getCloseProps, getGuardProps };
  return { open, placement: position.placement, ...getters } as UsePopoverResult;
}
