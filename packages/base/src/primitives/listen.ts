/** Adds an event listener, and returns the function that removes it. */
export function listen<Type extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Type) => void,
  options?: AddEventListenerOptions,
): () => void {
  target.addEventListener(type, listener as EventListener, options);
  return () => target.removeEventListener(type, listener as EventListener, options);
}

/** One function that calls all of these. */
export function joinCleanups(...cleanups: Array<(() => void) | false | null | undefined>): () => void {
  return () => cleanups.forEach((cleanup) => cleanup && cleanup());
}
