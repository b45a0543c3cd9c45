const printed = new Set<string>();

/**
 * Prints a development warning, once however often a render repeats it. Say what is wrong and how to mend it.
 * Call it under `process.env.NODE_ENV !== 'production'`, so that bundlers drop the text.
 */
export function warnOnce(component: string, message: string): void {
  const text = `Lamella: ${component} ${message}`;
  if (printed.has(text)) return;
  printed.add(text);
  console.error(text);
  // Repeats within one burst of renders are dropped; a later occurrence is news again.
  queueMicrotask(() => printed.delete(text));
}
