'use client';
import { SpeedDialContext, useSpeedDial } from '@lamella/base/speedDial';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { screenTimeout } from '../../transitions/timing';
import { speedDialRecipe } from './SpeedDial.recipe';
import type { SpeedDialProps } from './SpeedDial.types';

/** A floating button that opens into a few related actions. */
export const SpeedDial: (props: SpeedDialProps) => JSX.Element = defineComponent(
  speedDialRecipe,
  (props, render) => {
    const { direction, onClose, onOpen } = props;
    const orientation = direction === 'left' || direction === 'right' ? 'horizontal' : 'vertical';
    const dial = useSpeedDial({ onClose, onOpen, open: props.open, orientation });
    render.setState({ open: dial.open });

    const fab = render.fab(
      (external) => dial.getTriggerProps({ color: 'primary', 'aria-label': props.ariaLabel, ...external }),
      (dial.open && props.openIcon) || props.icon,
    );
    const timeout = props.transitionDuration ?? screenTimeout(render.theme);
    return (
      <SpeedDialContext.Provider value={dial.context}>
        {render.root(
          dial.getRootProps,
          render.transition({ in: !props.hidden, timeout, unmountOnExit: true }, fab),
          render.actions(dial.getMenuProps, props.children),
        )}
      </SpeedDialContext.Provider>
    );
  },
  {
    deprecated: {
      FabProps: 'slotProps.fab',
      TransitionComponent: 'slots.transition',
      TransitionProps: 'slotProps.transition',
    },
  },
);
