'use client';
import { useRef } from 'react';
import { useMenu, type MenuListRootProps, type MenuPopup } from '../menu';
import { useFocusReturn } from '../menu/useFocusReturn';
import { useDismiss } from '../primitives/dismiss';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { UseSelectResult } from './select.types';

export interface UseSelectListResult {
  /** Props for the list. They hide it while it is closed, so that its options can stay mounted and give their labels. */
  getListProps: PropGetter<MenuListRootProps & { hidden: boolean }>;
}

/** The list of a select: first focus, arrows, typeahead, dismissal, and the way back for the focus. */
export function useSelectList(
  select: Pick<UseSelectResult, 'close' | 'getListboxProps' | 'open' | 'triggerRef'>,
): UseSelectListResult {
  const { close, open, triggerRef } = select;
  const listRef = useRef<HTMLElement>(null);
  const popup: MenuPopup = {
    open,
    entry: open ? 'first' : undefined,
    focusOnHover: true,
    close: (event) => close('tabKeyDown', event),
  };
  const menu = useMenu({ popup, tabbable: false, wrap: false });
  const { getLayerProps } = useDismiss({
    open,
    getElements: () => [triggerRef.current, listRef.current],
    onEscape: (event) => close('escapeKeyDown', event),
    onOutsidePress: (event) => close('outsidePress', event),
  });
  useFocusReturn(open, triggerRef, listRef);

  const getListProps = (external?: object): object =>
    menu.getListProps(getLayerProps(select.getListboxProps(mergeInto({ ref: listRef, hidden: !open }, external))));
  return { getListProps: getListProps as UseSelectListResult['getListProps'] };
}
