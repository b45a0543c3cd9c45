'use client';
import { useId, useRef, useState, type HTMLAttributes, type Ref, type RefObject } from 'react';
import { useControlled } from '../primitives/controlled';
import { useDismiss } from '../primitives/dismiss';
import { useEventCallback } from '../primitives/effects';
import { mergeInto } from '../primitives/mergeProps/mergeProps';
import type { MenuPopup } from './MenuContext';
import {
  closeFor,
  type MenuChange,
  type MenuChangeEvent,
  type MenuEntry,
  type MenuOpenChangeReason,
} from './menuState';
import { useFocusReturn } from './useFocusReturn';

export interface UseMenuTriggerOptions {
  /** Whether the menu is open, when the parent controls it. */
  open?: boolean | undefined;
  /** Whether the menu is open at first, when it keeps its own state. */
  defaultOpen?: boolean | undefined;
  /** Called when the menu asks to open or close. There is no event when a parent menu has closed. */
  onOpenChange?:
    ((open: boolean, reason: MenuOpenChangeReason, event: MenuChangeEvent | undefined) => void) | undefined;
}

export type MenuTriggerProps = Pick<
  HTMLAttributes<Element>,
  'aria-controls' | 'aria-expanded' | 'aria-haspopup' | 'id' | 'onFocus'
> & { ref: Ref<never> };

interface MenuTrigger {
  open: boolean;
  /** Keeps its identity. */
  change: (change: MenuChange, event?: MenuChangeEvent) => void;
  triggerRef: RefObject<HTMLElement | null>;
  listRef: RefObject<HTMLElement | null>;
  surfaceRef: RefObject<HTMLElement | null>;
  popup: MenuPopup & { getListProps: (external: object) => object };
  getTriggerProps: (external: { id?: string | undefined }) => MenuTriggerProps;
}

/** What a menu button and a submenu share: the open state, dismissal, the way back for the focus, and ARIA. */
export function useMenuTrigger(name: string, options: UseMenuTriggerOptions, allowed = true): MenuTrigger {
  const [wanted, setOpen] = useControlled({
    controlled: options.open,
    default: options.defaultOpen ?? false,
    name,
    state: 'open',
  });
  const open = wanted && allowed;
  const [entry, setEntry] = useState<MenuEntry | undefined>('first');
  const triggerRef = useRef<HTMLElement>(null);
  const listRef = useRef<HTMLElement>(null);
  const surfaceRef = useRef<HTMLElement>(null);

  const change = useEventCallback((next: MenuChange, event?: MenuChangeEvent) => {
    if (next.open) setEntry(next.entry);
    if (next.open === wanted) return;
    setOpen(next.open);
    options.onOpenChange?.(next.open, next.reason, event);
  });

  const { getLayerProps } = useDismiss({
    open,
    getElements: () => [triggerRef.current, listRef.current, surfaceRef.current],
    onEscape: (event) => change(closeFor('escapeKeyDown'), event),
    onOutsidePress: (event) => change(closeFor('outsidePress'), event),
  });

  const id = useId();
  const [ids, setIds] = useState({ trigger: `${id}-trigger`, list: `${id}-menu` });
  useFocusReturn(open, triggerRef, listRef, () => setEntry('first'));

  /** Either element may have an id of the user's, which the other learns once the list is there. */
  const [attachList] = useState(() => (list: HTMLElement | null) => {
    listRef.current = list;
    if (!list) return;
    setIds((known) => {
      const trigger = triggerRef.current?.id || known.trigger;
      return trigger === known.trigger && list.id === known.list ? known : { trigger, list: list.id };
    });
  });

  return {
    open,
    change,
    triggerRef,
    listRef,
    surfaceRef,
    popup: {
      open,
      entry: open ? entry : undefined,
      closeOnClick: true,
      focusOnHover: true,
      close: (event, reason) => change(closeFor(reason), event),
      getListProps(external: { 'aria-label'?: string }) {
        const own = {
          ref: attachList,
          id: ids.list,
          'aria-labelledby': external['aria-label'] ? undefined : ids.trigger,
        };
        return getLayerProps(mergeInto(own, external));
      },
    },
    getTriggerProps(external) {
      const own: MenuTriggerProps = {
        ref: triggerRef as Ref<never>,
        'aria-haspopup': 'menu',
        'aria-expanded': open,
        'aria-controls': open ? ids.list : undefined,
        // With the focus back here, the next key that asks for it must move it in again.
        onFocus: () => open && setEntry(undefined),
      };
      return Object.assign(mergeInto(own, external), { id: external.id ?? ids.trigger });
    },
  };
}
