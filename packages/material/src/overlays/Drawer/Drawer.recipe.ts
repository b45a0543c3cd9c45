import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Paper } from '../../surfaces/Paper/Paper';
import { Slide } from '../../transitions/Slide/Slide';
import { Modal } from '../Modal/Modal';
import type { DrawerOwnerState } from './Drawer.types';

const isDocked = (state: DrawerOwnerState): boolean => state.variant !== 'temporary';
const isModal = (state: DrawerOwnerState): boolean => !isDocked(state);

const INNER_BORDERS = { left: 'borderInlineEnd', right: 'borderInlineStart', top: 'borderBottom', bottom: 'borderTop' };
const FULL_WIDTH = { left: 0, right: 0, height: 'auto', maxHeight: '100%' };

export const drawerRecipe = defineRecipe<DrawerOwnerState>()('MuiDrawer', {
  props: {
    anchor: 'left',
    'aria-describedby': undefined,
    'aria-label': undefined,
    'aria-labelledby': undefined,
    elevation: 16,
    hideBackdrop: false,
    ModalProps: undefined,
    onClose: undefined,
    open: false,
    transitionDuration: undefined,
    variant: 'temporary',
  },
  values: { anchor: ['left', 'right', 'top', 'bottom'] },
  slots: {
    root: {
      tag: Modal,
      classes: ['anchor{Anchor}', { docked: isDocked, modal: isModal }],
      style: (theme, state) => (isDocked(state) ? { flex: '0 0 auto' } : { zIndex: tokensOf(theme).zIndex.drawer }),
    },
    backdrop: { class: false },
    transition: { tag: Slide, class: false },
    paper: {
      tag: Paper,
      classes: ['paperAnchor{Anchor}', { 'paperAnchorDocked{Anchor}': isDocked }],
      style: (theme) => ({
        position: 'fixed',
        top: 0,
        zIndex: tokensOf(theme).zIndex.drawer,
        display: 'flex',
        flex: '1 0 auto',
        flexDirection: 'column',
        height: '100%',
        overflowY: 'auto',
        outline: 0,
      }),
      variants: {
        anchor: {
          left: { insetInlineStart: 0 },
          right: { insetInlineEnd: 0 },
          top: FULL_WIDTH,
          bottom: { ...FULL_WIDTH, top: 'auto', bottom: 0 },
        },
        variant: (theme, variant, { anchor = 'left' }) =>
          variant !== 'temporary' && { [INNER_BORDERS[anchor]]: `1px solid ${tokensOf(theme).palette.divider}` },
      },
    },
  },
});

export type DrawerClassKey = ClassKeyOf<typeof drawerRecipe>;
export interface DrawerClasses extends Record<DrawerClassKey, string> {}
export const drawerClasses: DrawerClasses = classesOf(drawerRecipe);
export const getDrawerUtilityClass = utilityClassOf(drawerRecipe);
