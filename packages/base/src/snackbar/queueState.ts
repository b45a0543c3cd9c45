export type SnackbarId = string | number;

export interface QueuedSnackbar<Data> {
  readonly id: SnackbarId;
  readonly data: Data;
  /** A message waits for a free place, is shown, and keeps its place while it animates out. */
  readonly phase: 'waiting' | 'open' | 'closing';
}

export type QueueState<Data> = readonly QueuedSnackbar<Data>[];

export type QueueAction<Data> =
  | { type: 'show'; id: SnackbarId; data: Data }
  | { type: 'update'; id: SnackbarId; data: Partial<Data> }
  /** Without an id, it applies to every message. */
  | { type: 'dismiss'; id: SnackbarId | undefined; animated: boolean }
  | { type: 'remove'; id: SnackbarId }
  | { type: 'fill' };

function apply<Data>(state: QueueState<Data>, action: QueueAction<Data>): QueueState<Data> {
  if (action.type === 'fill') return state;
  const { id } = action;
  if (action.type === 'show' && !state.some((item) => item.id === id)) {
    return [...state, { id: action.id, data: action.data, phase: 'waiting' }];
  }
  return state.flatMap((item): QueuedSnackbar<Data> | [] => {
    if (item.id !== id && !(action.type === 'dismiss' && id === undefined)) return item;
    const { phase } = item;
    if (action.type === 'show') return { ...item, data: action.data, phase: phase === 'closing' ? 'open' : phase };
    if (action.type === 'remove') return phase === 'closing' ? [] : item;
    if (phase === 'closing') return item;
    if (action.type === 'update') return { ...item, data: { ...item.data, ...action.data } };
    return phase === 'open' && action.animated ? { ...item, phase: 'closing' } : [];
  });
}

/** The queue after an action, with waiting messages moved into free places. What is unchanged keeps its identity. */
export function reduceQueue<Data>(state: QueueState<Data>, action: QueueAction<Data>, limit: number): QueueState<Data> {
  const changed = apply(state, action);
  let free = limit - changed.filter(({ phase }) => phase !== 'waiting').length;
  const next = changed.map((item) =>
    item.phase === 'waiting' && free-- >= 1 ? { ...item, phase: 'open' as const } : item,
  );
  return next.length === state.length && next.every((item, index) => item === state[index]) ? state : next;
}
