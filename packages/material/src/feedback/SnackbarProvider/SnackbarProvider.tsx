'use client';
import { usePortal } from '@lamella/base/portal';
import { useSnackbarQueue } from '@lamella/base/snackbar';
import { useRtl } from '@lamella/system/RtlProvider';
import { Fragment, useMemo, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { screenTimeout } from '../../transitions/timing';
import { DEFAULT_ORIGIN, slideDirection } from '../Snackbar/anchorStyle';
import { snackbarProviderRecipe } from './SnackbarProvider.recipe';
import type { SnackbarProviderProps } from './SnackbarProvider.types';
import { SnackbarsContext, type SnackbarMessage, type Snackbars } from './useSnackbars';

/** Shows a stack of the messages that components below it send through `useSnackbars`. */
export const SnackbarProvider: (props: SnackbarProviderProps) => JSX.Element = defineComponent(
  snackbarProviderRecipe,
  (props, render) => {
    const { anchorOrigin = DEFAULT_ORIGIN, autoHideDuration, container, limit } = props;
    const queue = useSnackbarQueue<SnackbarMessage>({
      animated: true,
      autoHideDuration,
      limit,
      name: 'SnackbarProvider',
    });
    const { actions } = queue;
    const snackbars = useMemo<Snackbars>(
      () => ({ ...actions, show: (message, { id, ...options } = {}) => actions.show({ ...options, message }, id) }),
      [actions],
    );
    const { renderPortal } = usePortal({ container });
    const dir = useRtl() ? 'rtl' : undefined;

    const motion = {
      appear: true,
      timeout: screenTimeout(render.theme),
      ...(props.slots?.transition && { direction: slideDirection(anchorOrigin) }),
    };
    const messages = queue.items.map(({ id, data: { action, bare, message }, phase }) => {
      // The region announces politely, which the role `alert` would overrule.
      const content = bare
        ? message
        : render.content({ role: 'presentation', message, action: typeof action === 'function' ? action(id) : action });
      const item = render.item((external) => queue.getItemProps(id, external), content);
      const own = { ...motion, in: phase === 'open', onExited: () => queue.remove(id) };
      return <Fragment key={`${typeof id} ${id}`}>{render.transition(own, item)}</Fragment>;
    });

    return (
      <SnackbarsContext.Provider value={snackbars}>
        {props.children}
        {renderPortal(render.root((external) => queue.getRegionProps({ dir, ...external }), messages))}
      </SnackbarsContext.Provider>
    );
  },
);
