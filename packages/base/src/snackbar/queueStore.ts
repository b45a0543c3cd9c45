import { createSharedValue, type SharedValue } from '../primitives/collection';
import { reduceQueue, type QueueAction, type QueueState, type SnackbarId } from './queueState';

export type SnackbarQueueCloseReason = 'timeout' | 'escapeKeyDown' | 'dismiss';

/** What the queue reads from a message. Everything else in it is yours. */
export interface SnackbarQueueMessage {
  /** Milliseconds that this message stays, or null to stay until dismissed. */
  autoHideDuration?: number | null | undefined;
  /** Called once, when the message is closed or dropped from the queue. */
  onClose?: ((reason: SnackbarQueueCloseReason) => void) | undefined;
}

export interface SnackbarQueueActions<Data> {
  /** Adds a message and returns its id. An id that is in use replaces that message. */
  show: (data: Data, id?: SnackbarId) => SnackbarId;
  /** Changes part of a message, and starts its time again. A message that has closed is left alone. */
  update: (id: SnackbarId, data: Partial<Data>) => void;
  /** Closes one message, or every message. */
  dismiss: (id?: SnackbarId) => void;
}

export interface QueueStore<Data> {
  state: SharedValue<QueueState<Data>>;
  actions: SnackbarQueueActions<Data>;
  dispatch: (action: QueueAction<Data>) => void;
  close: (id: SnackbarId | undefined, reason: SnackbarQueueCloseReason) => void;
}

/** Holds the queue outside React's state, so that calls in a row see each other and `onClose` fires once. */
export function createQueueStore<Data extends SnackbarQueueMessage>(
  settings: () => { limit: number; animated: boolean },
): QueueStore<Data> {
  const state = createSharedValue<QueueState<Data>>([]);
  const dispatch = (action: QueueAction<Data>): void => state.set(reduceQueue(state.get(), action, settings().limit));
  let count = 0;

  function close(id: SnackbarId | undefined, reason: SnackbarQueueCloseReason): void {
    const closed = state.get().filter((item) => item.phase !== 'closing' && (id === undefined || item.id === id));
    dispatch({ type: 'dismiss', id, animated: settings().animated });
    closed.forEach(({ data }) => data.onClose?.(reason));
  }

  const actions: SnackbarQueueActions<Data> = {
    show(data, id = `:snackbar-${(count += 1)}`) {
      dispatch({ type: 'show', id, data });
      return id;
    },
    update: (id, data) => dispatch({ type: 'update', id, data }),
    // As an event handler, it is given an event.
    dismiss: (id) => close(typeof id === 'object' && id ? undefined : id, 'dismiss'),
  };
  return { state, actions, dispatch, close };
}
