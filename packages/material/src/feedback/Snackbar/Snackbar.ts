'use client';
import { useSnackbar, type UseSnackbarOptions } from '@lamella/base/snackbar';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { screenTimeout } from '../../transitions/timing';
import { DEFAULT_ORIGIN, slideDirection } from './anchorStyle';
import { snackbarRecipe } from './Snackbar.recipe';
import type { SnackbarProps } from './Snackbar.types';

/** A brief message at the edge of the window. */
export const Snackbar: (props: SnackbarProps) => JSX.Element = defineComponent(
  snackbarRecipe,
  (props, render) => {
    const { action, anchorOrigin = DEFAULT_ORIGIN, message, onClose, open, slots } = props;
    render.setState({ vertical: anchorOrigin.vertical, horizontal: anchorOrigin.horizontal });
    const { present, getRootProps, getTransitionProps } = useSnackbar({
      ...(props as UseSnackbarOptions),
      clickAway: slots?.clickAwayListener ? { enabled: false } : render.propsOf('clickAwayListener'),
    });
    if (!present) return null;

    const timeout = props.transitionDuration ?? screenTimeout(render.theme);
    // Grow would hand `direction` to the DOM.
    const pace = slots?.transition ? { timeout, direction: slideDirection(anchorOrigin) } : { timeout };
    const root = render.root(
      getRootProps,
      render.transition(
        (external) => getTransitionProps({ ...pace, ...external }),
        props.children || render.content({ action, message }),
      ),
    );
    if (!slots?.clickAwayListener) return root;
    return render.clickAwayListener({ onClickAway: (event: Event) => open && onClose?.(event, 'clickaway') }, root);
  },
  {
    deprecated: {
      ClickAwayListenerProps: 'slotProps.clickAwayListener',
      ContentProps: 'slotProps.content',
      TransitionComponent: 'slots.transition',
      TransitionProps: 'slotProps.transition',
    },
  },
);
