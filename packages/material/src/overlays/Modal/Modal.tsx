'use client';
import { useModalLayer, useModalPresence, type ModalPresence } from '@lamella/base/modal';
import { unwrapLazy } from '@lamella/base/serverElements';
import { useRtl } from '@lamella/system/RtlProvider';
import { isValidElement, type ReactNode } from 'react';
import { defineComponent, type Render } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { withChildProps } from '../onlyChild';
import { Guards } from '../Unstable_TrapFocus/Guards';
import { getInitialFocus } from '../Unstable_TrapFocus/initialFocus';
import { modalRecipe } from './Modal.recipe';
import type { ModalOwnerState, ModalTypeMap } from './Modal.types';

interface LayerProps {
  props: ModalOwnerState;
  presence: ModalPresence;
  render: Render<ModalOwnerState, 'root' | 'backdrop'>;
}

const isTransition = (child: ReactNode): boolean => isValidElement<object>(child) && 'in' in child.props;

/** A component of its own, so that a closed Modal runs none of these hooks. */
function ModalLayer({ props, presence, render }: LayerProps): ReactNode {
  const { children, open } = props;
  const modal = useModalLayer({ ...props, getInitialFocus }, presence);
  // A portal may be outside the element that sets the direction.
  const dir = useRtl() && !props.disablePortal ? 'rtl' : undefined;
  if (!modal.ready) return null;

  const contentProps = modal.getContentProps(
    isTransition(unwrapLazy(children)) ? modal.getTransitionProps() : undefined,
  );
  return modal.renderPortal(
    render.root(
      (external) => modal.getRootProps({ dir, ...external }),
      props.hideBackdrop ? null : render.backdrop((external) => modal.getBackdropProps({ open, ...external })),
      <Guards owner="Modal" open={open} scopeRef={modal.contentRef} getGuardProps={modal.getGuardProps}>
        {withChildProps(children, contentProps)}
      </Guards>,
    ),
  );
}

/** The ground of dialogs, drawers, menus and popovers: a layer that takes over the page until it is closed. */
export const Modal: OverridableComponent<ModalTypeMap> = defineComponent(
  modalRecipe,
  (props, render) => {
    const { children, keepMounted, open } = props;
    const presence = useModalPresence({ open, keepMounted, hasTransition: isTransition(unwrapLazy(children)) });
    if (!presence.mounted) return null;
    render.setState({ exited: presence.exited });
    return <ModalLayer props={props} presence={presence} render={render} />;
  },
  {
    deprecated: {
      components: 'slots',
      componentsProps: 'slotProps',
      BackdropComponent: 'slots.backdrop',
      BackdropProps: 'slotProps.backdrop',
    },
  },
);
