export type { ScreenEdge } from './swipeState';
export * from './useSwipeableDrawer';
