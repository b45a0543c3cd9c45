'use client';
import { MenuContext, type MenuPopup } from '@lamella/base/menu';

import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { SURFACE_DEPRECATED } from '../../overlays/Modal/modalRootProps';
import { usePopoverBody } from '../../overlays/Popover/Popover';
import { usePopupDirection } from '../../overlays/usePopupDirection';
import { ANCHOR_ORIGIN, menuRecipe, TRANSFORM_ORIGIN } from './Menu.recipe';
import type { MenuProps } from './Menu.types';

export const MENU_DEPRECATED: Record<string, string> = { ...SURFACE_DEPRECATED, MenuListProps: 'slotProps.list' };

function joinClasses(own: MenuProps['classes'], popover: MenuProps['PopoverClasses']): MenuProps['classes'] {
  const both = (key: 'root' | 'paper'): string => [popover?.[key], own?.[key]].filter(Boolean).join(' ');
  return { ...own, root: both('root'), paper: both('paper') };
}

/** A list of choices that opens over the page, by the element that asked for it. */
export const Menu: (props: MenuProps) => JSX.Element = defineComponent(
  menuRecipe,
  (props, render) => {
    const { anchorOrigin, disableAutoFocusItem, onClose, open, transformOrigin, variant } = props;
    const dir = usePopupDirection(props.anchorEl, open);
    if (dir === 'rtl') {
      if (anchorOrigin === ANCHOR_ORIGIN) render.setState({ anchorOrigin: { ...anchorOrigin, horizontal: 'right' } });
      if (transformOrigin === TRANSFORM_ORIGIN)
        render.setState({ transformOrigin: { ...transformOrigin, horizontal: 'right' } });
    }
    if (props.PopoverClasses) render.setState({ classes: joinClasses(props.classes, props.PopoverClasses) });

    return usePopoverBody(props, render, dir, () => {
      const popup: MenuPopup = {
        open,
        close(event, reason) {
          // The modal gives the focus back to the opener, so Tab must not move it as well.
          if (reason === 'tabKeyDown') event.preventDefault();
          onClose?.(event, reason);
        },
      };
      const focuses = Boolean(props.autoFocus) && open;
      const list = {
        autoFocus: focuses && disableAutoFocusItem,
        autoFocusItem: focuses && !disableAutoFocusItem,
        variant,
      };
      return <MenuContext.Provider value={{ popup }}>{render.list(list, props.children)}</MenuContext.Provider>;
    });
  },
  { deprecated: MENU_DEPRECATED },
);
