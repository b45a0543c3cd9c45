'use client';
import { prefersReducedMotion } from '@lamella/base/dom';
import { mergeProps } from '@lamella/base/mergeProps';
import { useSwipeableDrawer } from '@lamella/base/swipe';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { screenTimeout } from '../../transitions/timing';
import { Drawer } from '../Drawer/Drawer';
import type { DrawerOwnerState } from '../Drawer/Drawer.types';

import { NoSsr } from '../NoSsr/NoSsr';
import { swipeableDrawerRecipe } from './SwipeableDrawer.recipe';
import type { SwipeableDrawerProps } from './SwipeableDrawer.types';

type SlotValue = object | ((state: DrawerOwnerState) => object) | undefined;

const EDGES = { left: 'start', right: 'end', top: 'top', bottom: 'bottom' } as const;

// There, a swipe from the edge goes back a page.
const isIos = (): boolean => typeof navigator !== 'undefined' && /iP(ad|hone|od)/.test(navigator.userAgent);

/** Passes the user's props for one of Drawer's slots through a prop getter, once Drawer knows its state. */
const through = (getter: (external?: object) => object, given: SlotValue) => (state: DrawerOwnerState) =>
  getter(typeof given === 'function' ? given(state) : given);

/** A Drawer that a finger can pull open and push shut. */
export const SwipeableDrawer: (props: SwipeableDrawerProps) => JSX.Element = defineComponent(
  swipeableDrawerRecipe,
  (props, render) => {
    const { theme } = render;
    const { anchor = 'left', className, classes, component, open = false, slotProps, slots, sx, variant } = props;
    const { transitionDuration = screenTimeout(theme) } = props;
    const temporary = variant === 'temporary';
    const disableSwipeToOpen = !temporary || (props.disableSwipeToOpen ?? isIos());
    const duration = typeof transitionDuration === 'object' ? transitionDuration.enter : transitionDuration;

    const { swiping, getBackdropProps, getDrawerProps, getSwipeAreaProps } = useSwipeableDrawer({
      ...(props as Omit<SwipeableDrawerProps, 'onClose' | 'onOpen'>),
      disableSwipeToOpen,
      edge: EDGES[anchor],
      getTransition: (property) =>
        prefersReducedMotion(null, theme.motion?.reducedMotion) ? '' : theme.transitions.create(property, { duration }),
      open: open && temporary,
    });

    // A part of the closed drawer that shows must let touches through to the strip behind it.
    const passive = temporary && !open && !props.allowSwipeInChildren;
    const paperProps = passive ? { style: { pointerEvents: 'none' } } : {};
    const extent = anchor === 'left' || anchor === 'right' ? 'width' : 'height';
    const areaProps = {
      ...(slots?.swipeArea && { anchor }),
      className: 'PrivateSwipeArea-root',
      dir: theme.direction === 'rtl' ? 'rtl' : undefined,
      style: { [extent]: props.swipeAreaWidth },
    };
    return (
      <>
        <Drawer
          {...render.rest}
          {...{ anchor, className, classes, component, slots, sx, variant }}
          ModalProps={{ keepMounted: true, ...props.ModalProps }}
          open={open || swiping}
          slotProps={{
            ...slotProps,
            backdrop: through(getBackdropProps, slotProps?.backdrop),
            paper: through((external) => getDrawerProps(mergeProps(paperProps, external)), slotProps?.paper),
          }}
        />
        {temporary && (
          <NoSsr>
            {!disableSwipeToOpen && render.swipeArea((external) => getSwipeAreaProps(mergeProps(areaProps, external)))}
          </NoSsr>
        )}
      </>
    );
  },
  {
    deprecated: {
      BackdropProps: 'slotProps.backdrop',
      PaperProps: 'slotProps.paper',
      SwipeAreaProps: 'slotProps.swipeArea',
    },
  },
);
