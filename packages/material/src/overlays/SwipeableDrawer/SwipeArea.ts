'use client';
import type { ScreenEdge } from '@lamella/base/swipe';
import type { ElementType } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { defineRecipe } from '../../engine/recipe';

const SIDE = { top: 0, bottom: 0, touchAction: 'pan-y' };
const END = { left: 0, right: 0, touchAction: 'pan-x' };

const swipeAreaRecipe = defineRecipe<{ anchor: ScreenEdge }>()('MuiSwipeArea', {
  props: { anchor: 'left' },
  slots: {
    root: {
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

/** The strip at the screen's edge from which a drawer is pulled. Themes reach it as `MuiSwipeArea`. */
export const SwipeArea: ElementType = defineComponent(swipeAreaRecipe);
