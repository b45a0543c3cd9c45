import { defineRecipe, type ClassKeyOf } from '../../engine/recipe';
import type { SwipeableDrawerProps } from './SwipeableDrawer.types';
import { SwipeArea } from './SwipeArea';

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
  slots: { swipeArea: { tag: SwipeArea, class: false } },
});

export type SwipeableDrawerClassKey = ClassKeyOf<typeof swipeableDrawerRecipe>;
