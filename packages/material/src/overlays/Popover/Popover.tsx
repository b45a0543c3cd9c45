'use client';
import { useAnchorContainer, useOriginPlacement } from '@lamella/base/positioning';
import { useWarning } from '@lamella/base/warn';
import { useImperativeHandle, useState, type JSX, type ReactNode } from 'react';
import { defineComponent, type Render } from '../../engine/defineComponent';
import { timeoutFor } from '../../transitions/timing';
import { modalRootProps, SURFACE_DEPRECATED } from '../Modal/modalRootProps';
import { usePopupDirection } from '../usePopupDirection';
import { popoverRecipe } from './Popover.recipe';
import type { PopoverActions, PopoverProps } from './Popover.types';

type PopoverSlot = 'root' | 'transition' | 'paper';

/** Popover for a component whose recipe extends its recipe. `content` is not called until the popover first opens. */
export function usePopoverBody(
  props: Omit<PopoverProps, 'classes'>,
  render: Pick<Render<object, PopoverSlot>, PopoverSlot | 'propsOf'>,
  dir: string | undefined,
  content: () => ReactNode,
): ReactNode {
  const { anchorEl, anchorPosition, anchorReference, open, slots, transitionDuration } = props;
  const [used, setUsed] = useState(open);
  if (open && !used) setUsed(true);

  const anchorContainer = useAnchorContainer(anchorEl, open);
  const { ref, update } = useOriginPlacement({
    name: 'Popover',
    open,
    anchor: anchorEl,
    position: anchorReference === 'none' ? 'none' : anchorReference === 'anchorPosition' ? anchorPosition : undefined,
    anchorOrigin: props.anchorOrigin,
    transformOrigin: props.transformOrigin,
    margin: props.marginThreshold,
    followScroll: props.disableScrollLock,
  });
  useImperativeHandle(props.action, () => (open ? { updatePosition: update } : null) as PopoverActions, [open, update]);
  useWarning(
    'Popover',
    process.env.NODE_ENV !== 'production' &&
      open &&
      anchorReference === 'anchorPosition' &&
      !anchorPosition &&
      'has `anchorReference="anchorPosition"` but no `anchorPosition`. Pass one, such as `{ top: 100, left: 200 }`.',
  );
  // Until it first opens there is no Modal, transition or style to pay for.
  if (!used && !props.keepMounted && !slots?.root && !render.propsOf('root').keepMounted) return null;

  const timeout = timeoutFor(slots?.transition, transitionDuration);
  const container = props.container ?? anchorContainer;
  return render.root(
    modalRootProps({ container, dir }, slots?.backdrop, { invisible: true, ...render.propsOf('backdrop' as never) }),
    render.transition(
      { appear: true, in: open, timeout, onEntering: update },
      render.paper({ ref, elevation: props.elevation }, content()),
    ),
  );
}

/** A modal surface that grows out of an element or a point. */
export const Popover: (props: PopoverProps) => JSX.Element = defineComponent(
  popoverRecipe,
  (props, render) => usePopoverBody(props, render, usePopupDirection(props.anchorEl, props.open), () => props.children),
  { deprecated: SURFACE_DEPRECATED },
);
