import type { KeyboardEvent as ReactKeyboardEvent } from 'react';

/** The document that holds a node, which in an iframe is not the global one. */
export const ownerDocument = (node: Node | null | undefined): Document => node?.ownerDocument ?? document;

export const ownerWindow = (node: Node | null | undefined): Window & typeof globalThis =>
  ownerDocument(node).defaultView ?? window;

/** The focused element of a node's document, looking into open shadow roots. */
export function activeElement(node: Node | null | undefined): Element | null {
  let element = ownerDocument(node).activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** `Node.contains`, across shadow roots. */
export function contains(parent: Node | null | undefined, child: Node | null | undefined): boolean {
  for (let node = child; parent && node; node = (node.getRootNode() as ShadowRoot).host) {
    if (parent.contains(node)) return true;
  }
  return false;
}

/** Whether a key belongs to an input method. Safari ends the composition first, and marks its last key with code 229. */
export function isComposing(event: KeyboardEvent | ReactKeyboardEvent): boolean {
  const native = 'nativeEvent' in event ? event.nativeEvent : event;
  return native.isComposing || native.keyCode === 229;
}

const NOT_TYPED_INTO = new Set(['button', 'checkbox', 'color', 'file', 'image', 'radio', 'range', 'reset', 'submit']);

/** Whether an element takes typed text, and so owns letters, Space, Home, End and the sideways arrows. */
export function isTextField(target: EventTarget | null): boolean {
  const element = target as HTMLInputElement | null;
  if (element?.localName === 'input') return !NOT_TYPED_INTO.has(element.type);
  return element?.localName === 'textarea' || Boolean(element?.isContentEditable);
}

/** Whether an element is laid out from right to left. `assumed` is the answer where no `dir` attribute gives one. */
export function isRtl(element: Element, assumed?: boolean): boolean {
  const dir = element.closest('[dir]')?.getAttribute('dir');
  if (!dir && assumed !== undefined) return assumed;
  // jsdom does not inherit the direction.
  return (ownerWindow(element).getComputedStyle(element).direction || dir) === 'rtl';
}

export type ReducedMotionMode = 'system' | 'always' | 'never';

/** Whether to do without motion. jsdom has no `matchMedia`, and a test's stand-in may return nothing. */
export const prefersReducedMotion = (node: Node | null, mode: ReducedMotionMode = 'system'): boolean =>
  mode === 'system'
    ? Boolean(ownerWindow(node).matchMedia?.('(prefers-reduced-motion: reduce)')?.matches)
    : mode === 'always';
