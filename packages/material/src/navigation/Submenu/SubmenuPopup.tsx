'use client';
import { MenuContext, type UseSubmenuResult } from '@lamella/base/menu';
import { usePortal } from '@lamella/base/portal';
import { usePositioning, type PopperOptions } from '@lamella/base/positioning';
import { mergeRefs } from '@lamella/base/refs';
import { useCallback, useContext, type FC, type Ref } from 'react';
import { ListContext } from '../../data-display/List/ListContext';
import { defineComponent } from '../../engine/defineComponent';
import { selectorOf, tokensOf } from '../../engine/recipe';
import { MENU_DEPRECATED } from '../Menu/Menu';
import { menuRecipe } from '../Menu/Menu.recipe';
import type { MenuProps } from '../Menu/Menu.types';

// The first item lines up with the one that opened it. Where neither side has room, as on a phone, it covers its parent.
const PLACING: Partial<PopperOptions> = {
  strategy: 'fixed',
  modifiers: [
    { name: 'offset', options: { offset: [-8, 0] } },
    { name: 'flip', options: { altAxis: false, flipVariations: false } },
    { name: 'preventOverflow', options: { altAxis: true, tether: false, padding: 8 } },
  ],
};

interface SubmenuPopupProps extends Pick<MenuProps, 'children' | 'slotProps' | 'slots'> {
  submenu: UseSubmenuResult;
}

/** An open submenu: Menu's paper and list with no modal around them, so that a theme for menus styles it too. */
export const SubmenuPopup: FC<SubmenuPopupProps> = defineComponent(
  menuRecipe,
  (props, render) => {
    const { isRtl, itemRef, popup, surfaceRef } = render.rest.submenu as UseSubmenuResult;
    const { dense } = useContext(ListContext);
    const { container: themed } = props;
    // Inside the modal that holds its item, it shares that layer's stacking and stays clear of `aria-hidden`.
    const container = useCallback(() => {
      const item = itemRef.current;
      const modal = item?.closest(selectorOf('MuiModal', 'root'));
      return modal ?? (typeof themed === 'function' ? themed() : themed) ?? item?.ownerDocument.body ?? null;
    }, [itemRef, themed]);
    const { ready, renderPortal } = usePortal({ container });
    const rtl = ready && isRtl();
    const { ref, style } = usePositioning({
      name: 'Submenu',
      anchor: itemRef.current,
      open: ready,
      placement: rtl ? 'left-start' : 'right-start',
      popperOptions: PLACING,
    });
    if (!ready) return null;

    const paper = {
      ref: mergeRefs<HTMLElement>(ref, surfaceRef as Ref<HTMLElement>),
      dir: rtl ? 'rtl' : 'ltr',
      elevation: props.elevation,
      style,
      sx: { zIndex: tokensOf(render.theme).zIndex.modal },
    };
    const list = render.list(dense ? { dense } : null, props.children);
    return renderPortal(render.paper(paper, <MenuContext.Provider value={{ popup }}>{list}</MenuContext.Provider>));
  },
  { deprecated: MENU_DEPRECATED },
);
