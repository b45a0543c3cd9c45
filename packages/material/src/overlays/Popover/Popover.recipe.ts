import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Paper } from '../../surfaces/Paper/Paper';
import { Grow } from '../../transitions/Grow/Grow';
import { Modal } from '../Modal/Modal';
import type { PopoverProps } from './Popover.types';

export const PAPER_STYLE: CSSObject = {
  position: 'absolute',
  // An empty popover still shows, and a large one keeps the default margin on both sides.
  minWidth: 16,
  minHeight: 16,
  maxWidth: 'calc(100% - 32px)',
  maxHeight: 'calc(100% - 32px)',
  overflowX: 'hidden',
  overflowY: 'auto',
  outline: 0,
};

export const popoverRecipe = defineRecipe<Omit<PopoverProps, 'classes'>>()('MuiPopover', {
  props: {
    action: undefined,
    anchorEl: undefined,
    anchorOrigin: { vertical: 'top', horizontal: 'left' },
    anchorPosition: undefined,
    anchorReference: 'anchorEl',
    container: undefined,
    elevation: 8,
    marginThreshold: 16,
    transformOrigin: { vertical: 'top', horizontal: 'left' },
    transitionDuration: 'auto',
  },
  slots: {
    root: { tag: Modal },
    transition: { tag: Grow, class: false },
    paper: { tag: Paper, style: PAPER_STYLE },
  },
});

export type PopoverClassKey = ClassKeyOf<typeof popoverRecipe>;
export interface PopoverClasses extends Record<PopoverClassKey, string> {}
export const popoverClasses: PopoverClasses = classesOf(popoverRecipe);
export const getPopoverUtilityClass = utilityClassOf(popoverRecipe);
