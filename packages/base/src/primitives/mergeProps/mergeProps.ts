import type { Ref } from 'react';
import { mergeRefs } from '../refs';

type Props = Record<string, unknown>;
type Handler = (...args: unknown[]) => unknown;

/** An event on which a user's handler can set `defaultMuiPrevented` to skip the built-in one. */
export type CancellableEvent<Event> = Event & { defaultMuiPrevented?: boolean };

/** The result of a prop getter: the user's props over the hook's. Where it is spread says nothing of what they are. */
export type MergedProps<Own, External> = Omit<Own, keyof External> & NoInfer<External>;

/** Returns the props for one element. Pass it the element's other props, so that handlers and refs are merged. */
export type PropGetter<Own> = <External extends object = Record<never, never>>(
  external?: External,
) => MergedProps<Own, External>;

/** Call it in a handler given to a prop getter, to skip the hook's own handler for this event. */
export function skipBuiltInHandler(event: object): void {
  (event as CancellableEvent<object>).defaultMuiPrevented = true;
}

function isHandlerName(name: string): boolean {
  const third = name.charCodeAt(2);
  return third >= 65 && third <= 90 && name.startsWith('on');
}

function chain(own: Handler, external: Handler): Handler {
  return (...args) => {
    const event = args[0] as CancellableEvent<object> | null | undefined;
    const skippedBefore = event?.defaultMuiPrevented;
    // The flag is cleared first, so that a handler on a descendant does not cancel this one as the event bubbles.
    if (skippedBefore) event.defaultMuiPrevented = false;
    const result = external(...args);
    if (!event?.defaultMuiPrevented) own(...args);
    if (skippedBefore) event.defaultMuiPrevented = true;
    return result;
  };
}

function mergeValues(name: string, own: unknown, external: unknown): unknown {
  if (name === 'ref') return mergeRefs(own as Ref<unknown>, external as Ref<unknown>);
  if (name === 'className') return external ? `${own} ${external}` : own;
  if (name === 'style') return external ? { ...(own as object), ...external } : own;
  if (typeof own !== 'function' || !isHandlerName(name)) return external;
  return typeof external === 'function' ? chain(own as Handler, external as Handler) : own;
}

/** `mergeProps` for a caller that has just made `own` and has no other use for it. */
export function mergeInto<Own extends object, External extends object>(
  own: Own,
  external: External | undefined,
): MergedProps<Own, External> {
  const merged = own as Props;
  for (const name in external) {
    const current = merged[name];
    merged[name] = current
      ? mergeValues(name, current, external[name as keyof External])
      : external[name as keyof External];
  }
  return merged as MergedProps<Own, External>;
}

/**
 * Lays the user's props over a hook's, as a spread does, except that refs, classes and styles merge and handlers chain.
 * The user's handler runs first, and can skip ours with `skipBuiltInHandler`.
 */
export function mergeProps<Own extends object, External extends object>(
  own: Own,
  external: External | undefined,
): MergedProps<Own, External> {
  return mergeInto(Object.assign({}, own), external);
}
