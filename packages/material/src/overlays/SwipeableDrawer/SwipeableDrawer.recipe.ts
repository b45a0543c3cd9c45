import { defineRecipe, type ClassKeyOf } from '../../engine/recipe';
import type { SwipeableDrawerProps } from './SwipeableDrawer.types';

const SIDE = { top: 0, bottom: 0, touchAction: 'pan-y' };
const END = { left: 0, right: 0, touchAction: 'pan-x' };

export const swipeableDrawerRecipe = defineRecipe<SwipeableDrawerProps>()('MuiSwipeableDrawer', {
  props: {
    allowSwipeInChildren: false,
    anchor: 'left',
    disableBackdropTransition: false,
    disableDiscovery: false,
    disableSwipeToOpen: undefined,
    hysteresis: undefined,
    minFlingVelocity: undefined,
    onOpen: undefined,
    open: false,
    swipeAreaWidth: 20,
    variant: 'temporary',
  },
  slots: {
    // The strip at the screen's edge from which the drawer is pulled.
    swipeArea: {
      class: false,
      style: ({ zIndex }) => ({ position: 'fixed', zIndex: zIndex.drawer - 1 }),
      variants: {
        anchor: {
          left: { ...SIDE, insetInlineStart: 0 },
          right: { ...SIDE, insetInlineEnd: 0 },
          top: { ...END, top: 0 },
          bottom: { ...END, bottom: 0 },
        },
      },
    },
  },
});

export type SwipeableDrawerClassKey = ClassKeyOf<typeof swipeableDrawerRecipe>;
