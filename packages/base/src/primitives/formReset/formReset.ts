interface Subscription {
  element: Element;
  listener: () => void;
}

/** The controls of each document or shadow root, which share one DOM listener. */
const subscriptions = new WeakMap<Node, Set<Subscription>>();

const formOf = (element: Element): Element | null => (element as HTMLInputElement).form ?? element.closest('form');

/** Waits until every handler has had its chance to cancel the reset. */
function afterHandlers(root: Node, event: Event, callback: () => void): void {
  function finish(): void {
    root.removeEventListener('reset', finish);
    clearTimeout(timer);
    if (!event.defaultPrevented) callback();
  }
  root.addEventListener('reset', finish);
  // A handler that stops the event on its way up does not stop the reset.
  const timer = setTimeout(finish);
}

function subscriptionsOf(root: Node): Set<Subscription> {
  const known = subscriptions.get(root);
  if (known) return known;
  const all = new Set<Subscription>();
  subscriptions.set(root, all);
  const onReset = (event: Event): void => {
    const affected = [...all].filter(({ element }) => formOf(element) === event.target);
    if (affected.length === 0) return;
    afterHandlers(root, event, () => affected.forEach((entry) => all.has(entry) && entry.listener()));
  };
  root.addEventListener('reset', onReset, true);
  return all;
}

/**
 * Calls `listener` when the element's form is reset, and returns the function that stops it.
 * The browser restores its own controls just afterwards, so read their `defaultValue` and not their `value`.
 */
export function onFormReset(element: Element, listener: () => void): () => void {
  const all = subscriptionsOf(element.isConnected ? element.getRootNode() : element.ownerDocument);
  const subscription = { element, listener };
  all.add(subscription);
  return () => void all.delete(subscription);
}
