'use client';
import {
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type FocusEvent,
  type HTMLAttributes,
  type KeyboardEvent,
  type Ref,
} from 'react';
import { isComposing } from '../primitives/dom';
import { useLatest } from '../primitives/effects';
import { mergeInto, type MergedProps, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { useWarning } from '../primitives/warn';
import type { QueuedSnackbar, QueueState, SnackbarId } from './queueState';
import { createQueueStore, type QueueStore, type SnackbarQueueActions, type SnackbarQueueMessage } from './queueStore';
import { useFocusOrigin } from './useFocusOrigin';
import { isTimed, usePause } from './usePause';

export interface UseSnackbarQueueOptions {
  /** How many messages are shown at once. The default is 3. */
  limit?: number | undefined;
  /** Milliseconds that a message stays, or null to stay until dismissed. The default is 5000. */
  autoHideDuration?: number | null | undefined;
  /** Keeps a dismissed message, in the phase `closing`, until you call `remove`. */
  animated?: boolean | undefined;
  /** The component's name, for warnings. */
  name?: string | undefined;
}

export interface UseSnackbarQueueResult<Data> {
  /** The messages to render, oldest first. */
  items: QueuedSnackbar<Data>[];
  /** The ways to change the queue. The object never changes, so a context that holds it renders nobody again. */
  actions: SnackbarQueueActions<Data>;
  /** Frees the place of a closing message, once it has animated out. */
  remove: (id: SnackbarId) => void;
  /** Props for the live region. Render it even while it is empty: only a region that was there is announced. */
  getRegionProps: PropGetter<HTMLAttributes<Element> & { ref: Ref<never> }>;
  /** Props for the element of one message. */
  getItemProps: <External extends object = Record<never, never>>(
    id: SnackbarId,
    external?: External,
  ) => MergedProps<HTMLAttributes<Element>, External>;
}

/** Runs the open messages' timers. The time left belongs to the item object, so an updated message starts again. */
function useTimers<Data extends SnackbarQueueMessage>(
  store: QueueStore<Data>,
  queue: QueueState<Data>,
  defaultDuration: number | null,
  paused: boolean,
): void {
  const [timeLeft] = useState(() => new WeakMap<object, number>());
  useEffect(() => {
    if (paused) return undefined;
    const start = Date.now();
    const stops = queue.map((item) => {
      const { autoHideDuration = defaultDuration } = item.data;
      if (item.phase !== 'open' || !isTimed(autoHideDuration)) return undefined;
      const left = timeLeft.get(item) ?? autoHideDuration;
      // An update that has not been rendered yet has already replaced the item.
      const timer = setTimeout(() => store.state.get().includes(item) && store.close(item.id, 'timeout'), left);
      return () => {
        clearTimeout(timer);
        timeLeft.set(item, left - (Date.now() - start));
      };
    });
    return () => stops.forEach((stop) => stop?.());
  }, [store, queue, defaultDuration, paused, timeLeft]);
}

/** A queue of brief messages, whose timers wait while the user is reading them or is in another tab. */
export function useSnackbarQueue<Data extends object>(
  options: UseSnackbarQueueOptions = {},
): UseSnackbarQueueResult<Data & SnackbarQueueMessage> {
  const { limit: givenLimit = 3, autoHideDuration = 5000, animated = false, name = 'useSnackbarQueue' } = options;
  const limit = givenLimit >= 1 ? givenLimit : 1;
  useWarning(
    name,
    process.env.NODE_ENV !== 'production' &&
      limit !== givenLimit &&
      `has a \`limit\` of ${givenLimit}, under which no message could be shown, so it uses 1. Pass 1 or more.`,
  );
  const settings = useLatest({ limit, animated });
  const [store] = useState(() => createQueueStore<Data & SnackbarQueueMessage>(() => settings.current));
  const queue = useSyncExternalStore(store.state.subscribe, store.state.get, store.state.get);
  useEffect(() => store.dispatch({ type: 'fill' }), [store, limit]);

  const root = useRef<Element>(null);
  const [paused, setPaused] = useState(false);
  const pause = usePause({ enabled: queue.length > 0, away: 'hiddenTab', root, onChange: setPaused });
  useTimers(store, queue, autoHideDuration, paused);

  // When the focused message closes, focus goes back to where it came from.
  const focus = useFocusOrigin<SnackbarId>(root);
  useEffect(() => {
    const { holder } = focus;
    if (holder !== undefined && !queue.some(({ id, phase }) => id === holder && phase === 'open')) focus.giveBack();
  }, [queue, focus]);

  const region = {
    ref: root as Ref<never>,
    'aria-live': 'polite' as const,
    // An empty landmark is noise.
    ...(queue.length > 0 && { role: 'region' }),
    ...pause.props,
  };

  return {
    items: queue.filter(({ phase }) => phase !== 'waiting'),
    actions: store.actions,
    remove: (id) => store.dispatch({ type: 'remove', id }),
    getRegionProps(external) {
      const props = mergeInto({ ...region, 'aria-label': 'Notifications' }, external);
      return region.role ? props : { ...props, 'aria-label': undefined };
    },
    getItemProps: (id, external) =>
      mergeInto(
        {
          'aria-atomic': true,
          onFocus: (event: FocusEvent) => focus.enter(id, event),
          onBlur: focus.leave,
          onKeyDown(event: KeyboardEvent) {
            if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
            event.stopPropagation();
            store.close(id, 'escapeKeyDown');
          },
        },
        external,
      ),
  };
}
