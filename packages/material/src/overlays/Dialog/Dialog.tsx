'use client';
import { useDialogParts } from '@lamella/base/dialog';
import { refOf } from '@lamella/base/refs';
import type { ElementType, JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { screenTimeout } from '../../transitions/timing';
import { modalRootProps, SURFACE_DEPRECATED } from '../Modal/modalRootProps';
import { INITIAL_FOCUS } from '../Unstable_TrapFocus/initialFocus';
import { dialogRecipe } from './Dialog.recipe';
import type { DialogProps } from './Dialog.types';
import { DialogTitleIdContext } from './DialogTitleIdContext';

/** A window over the page that asks for a decision or holds a task. */
export const Dialog: (props: DialogProps) => JSX.Element = defineComponent(
  dialogRecipe,
  (props, render) => {
    const { transitionDuration = screenTimeout(render.theme) } = props;
    const { titleId, getContainerProps, getDialogProps, onContainerClick } = useDialogParts(props);

    const paper = render.paper(
      (external) => getDialogProps({ as: props.PaperComponent, elevation: 24, ...INITIAL_FOCUS, ...external }),
      <DialogTitleIdContext.Provider value={titleId}>{props.children}</DialogTitleIdContext.Provider>,
    );
    // Modal renders the backdrop, from this element's type and props.
    const backdrop = render.backdrop({ transitionDuration });
    return render.root(
      modalRootProps({ closeAfterTransition: true, onClick: onContainerClick }, backdrop.type as ElementType, {
        ...(backdrop.props as object),
        ref: refOf(backdrop),
      }),
      render.transition(
        { appear: true, in: props.open, role: 'presentation', timeout: transitionDuration },
        render.container(getContainerProps, paper),
      ),
    );
  },
  { deprecated: SURFACE_DEPRECATED },
);
