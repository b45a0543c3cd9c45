export { SwipeableDrawer as default } from './SwipeableDrawer';
export type * from './SwipeableDrawer.types';
