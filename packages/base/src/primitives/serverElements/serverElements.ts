// What a server component passes down can arrive wrapped in a lazy value. These functions look inside, and suspend
// if it is still on its way, so that the server and the browser come to the same answer. Call them while rendering.
import type { ReactElement } from 'react';

interface Lazy {
  _payload?: { then?: unknown };
  _init: (payload: unknown) => unknown;
}

/** The element behind a prop or child, which React sends apart from its parent once a payload has grown long. */
export function unwrapLazy<Value>(value: Value): Value {
  const payload = (value as Lazy | null | undefined)?._payload;
  // The payload of an app's own `lazy()` is no promise, and must not load before it is shown.
  return payload?.then ? unwrapLazy((value as Lazy)._init(payload) as Value) : value;
}

/** The component of a node, if it is an element. */
export function typeOf(node: unknown): (ReactElement['type'] & { muiName?: string }) | undefined {
  return unwrapLazy((unwrapLazy(node) as ReactElement | null | undefined)?.type);
}
