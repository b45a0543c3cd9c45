'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { useState, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { screenTimeout } from '../../transitions/timing';
import { modalRootProps } from '../Modal/modalRootProps';
import { INITIAL_FOCUS } from '../Unstable_TrapFocus/initialFocus';
import { drawerRecipe } from './Drawer.recipe';
import type { DrawerProps } from './Drawer.types';
import { screenEdge } from './screenEdge';

const SLIDE_DIRECTIONS = { left: 'right', right: 'left', top: 'down', bottom: 'up' } as const;

/** A panel at an edge of the screen, over the page or beside it. */
export const Drawer: (props: DrawerProps) => JSX.Element = defineComponent(
  drawerRecipe,
  (props: DrawerProps, render) => {
    const { theme } = render;
    const { anchor = 'left', open, slots, transitionDuration = screenTimeout(theme), variant } = props;
    // A drawer that is open from the start does not slide in.
    const [appear, setAppear] = useState(!open);
    if (!open && !appear) setAppear(true);

    const direction = SLIDE_DIRECTIONS[screenEdge(anchor, theme)];
    const side = !slots?.transition && { unstable_writingDirection: theme.direction };
    const slide = (paper: JSX.Element): JSX.Element =>
      render.transition({ ...side, appear, direction, in: open, timeout: transitionDuration }, paper);

    const { 'aria-describedby': describedBy, 'aria-label': label, 'aria-labelledby': labelledBy } = props;
    const naming = { 'aria-describedby': describedBy, 'aria-label': label, 'aria-labelledby': labelledBy };

    if (variant !== 'temporary') {
      const paper = render.paper({ elevation: 0, square: true }, props.children);
      const dockedAsRoot = { slots: { root: slots?.docked }, slotProps: { root: props.slotProps?.docked } };
      return render
        .with(dockedAsRoot as object)
        .root({ as: 'div', ...naming }, variant === 'permanent' ? paper : slide(paper));
    }

    const getModalProps = modalRootProps(
      {
        closeAfterTransition: true,

        hideBackdrop: props.hideBackdrop,
        onClose: props.onClose,
        open,
      },
      slots?.backdrop,
      { transitionDuration, ...render.propsOf('backdrop') },
    );
    return render.root(
      (external) => getModalProps(mergeProps(external, props.ModalProps)),
      slide(
        render.paper(
          { elevation: props.elevation, square: true, role: 'dialog', 'aria-modal': true, ...naming, ...INITIAL_FOCUS },
          props.children,
        ),
      ),
    );
  },
  {
    deprecated: {
      BackdropProps: 'slotProps.backdrop',
      PaperProps: 'slotProps.paper',
      SlideProps: 'slotProps.transition',
    },
  },
);
