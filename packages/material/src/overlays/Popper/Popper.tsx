'use client';
import { usePortal } from '@lamella/base/portal';
import { useAnchorContainer, usePositioning } from '@lamella/base/positioning';

import { useState, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { usePopupDirection } from '../usePopupDirection';
import { popperRecipe } from './Popper.recipe';
import type { PopperChildrenProps, PopperProps } from './Popper.types';

/** Content that floats beside an anchor and leaves the page usable. It has no look of its own. */
export const Popper: ForwardRefExoticComponent<PopperProps & RefAttributes<HTMLDivElement>> = defineComponent(
  popperRecipe,
  (props, render) => {
    const { anchorEl, children, disablePortal, open, transition } = props;
    const [entered, setEntered] = useState(false);
    const exiting = Boolean(transition) && entered && !open;
    const mounted = Boolean(open || exiting || props.keepMounted);

    const dir = usePopupDirection(anchorEl, mounted);
    const anchorContainer = useAnchorContainer(anchorEl, mounted);
    const container = props.container ?? anchorContainer;
    const { ready, renderPortal } = usePortal({ container, disablePortal, enabled: mounted });
    const { ref, style, placement } = usePositioning({
      name: 'Popper',
      anchor: anchorEl,
      open,
      exiting,
      placement: props.placement,
      direction: props.direction ?? dir,
      clipToAnchor: disablePortal,
      modifiers: props.modifiers,
      popperOptions: props.popperOptions,
      popperRef: props.popperRef,
    });
    if (!ready) return null;

    const childProps: PopperChildrenProps = { placement };
    if (transition) {
      childProps.TransitionProps = { in: open, onEnter: () => setEntered(true), onExited: () => setEntered(false) };
    }
    return renderPortal(
      render.root(
        { ref, dir, role: 'tooltip', style: open || exiting ? style : { ...style, display: 'none' } },
        typeof children === 'function' ? children(childProps) : children,
      ),
    );
  },
  { deprecated: { components: 'slots', componentsProps: 'slotProps' } },
);
