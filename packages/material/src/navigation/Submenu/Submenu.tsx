'use client';
import { useSubmenu } from '@lamella/base/menu';
import { useRtl } from '@lamella/system/RtlProvider';
import { SvgIcon } from '../../data-display/SvgIcon/SvgIcon';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import type { ExtendMenuItemTypeMap } from '../MenuItem/MenuItem.types';
import { itemOptions, useMenuRow } from '../MenuItem/useMenuRow';
import { submenuRecipe } from './Submenu.recipe';
import type { SubmenuOwnProps } from './Submenu.types';
import { SubmenuPopup } from './SubmenuPopup';

const ARROW = (
  <SvgIcon fontSize="small">
    <path d="m9.5 6.5 5.5 5.5-5.5 5.5" fill="none" stroke="currentColor" strokeWidth={2} />
  </SvgIcon>
);

/** A menu item that opens a menu of its own, by arrow key, click, tap or hover. */
export const Submenu: OverridableComponent<ExtendMenuItemTypeMap<SubmenuOwnProps>> = defineComponent(
  submenuRecipe,
  (props, render) => {
    const { defaultOpen, onOpenChange, open, openDelay, slots } = props;
    const rtl = useRtl() || undefined;
    const submenu = useSubmenu({ ...itemOptions(props), defaultOpen, onOpenChange, open, openDelay, rtl });
    render.setState({ open: submenu.open });
    const renderRow = useMenuRow(props, render);
    return (
      <>
        {renderRow(submenu.getItemProps, props.label, render.indicator(null, ARROW))}
        {submenu.open && (
          <SubmenuPopup
            submenu={submenu}
            slots={{ paper: slots?.paper, list: slots?.list }}
            slotProps={{ paper: render.propsOf('paper' as never), list: render.propsOf('list' as never) }}
          >
            {props.children}
          </SubmenuPopup>
        )}
      </>
    );
  },
);
