import type { KeyboardEvent, SyntheticEvent } from 'react';
import { isComposing } from '../primitives/dom';

// A native button clicks on the release of Space only if it also got the press.
const pressed = new WeakSet<Element>();

/** Whether the browser itself acts on this key for this element. */
function isNative(element: Element, key: string): boolean {
  if (element.matches('button, input, textarea, select, summary')) return true;
  // Space scrolls the page from a link, unless the link has taken another role.
  return element.matches('a[href]') && (key === 'Enter' || (element.getAttribute('role') ?? 'link') === 'link');
}

function isOurs(event: KeyboardEvent): boolean {
  const { currentTarget, key } = event;
  return event.target === currentTarget && !isComposing(event) && !isNative(currentTarget, key);
}

/** A real click, which bubbles and keeps the modifier keys. SVG elements have no `click()`. */
function click({ currentTarget, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
  const { MouseEvent } = currentTarget.ownerDocument.defaultView!;
  currentTarget.dispatchEvent(
    new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, altKey, ctrlKey, metaKey, shiftKey }),
  );
}

export function activateOnKeyDown(event: KeyboardEvent): void {
  if ((event.key !== 'Enter' && event.key !== ' ') || event.defaultPrevented || !isOurs(event)) return;
  event.preventDefault();
  const element = event.currentTarget;
  if (event.key === 'Enter') {
    click(event);
  } else if (!event.repeat) {
    pressed.add(element);
    element.addEventListener('blur', () => pressed.delete(element), { once: true });
  }
}

export function activateOnKeyUp(event: KeyboardEvent): void {
  if (event.key === ' ' && pressed.delete(event.currentTarget) && !event.defaultPrevented) click(event);
}

/** A disabled native button neither acts on a click nor lets it bubble. */
export function blockClick(event: SyntheticEvent): void {
  // A checkbox or other control inside the element answers for its own clicks.
  if ((event.target as Element).closest('input, select, textarea')) return;
  event.preventDefault();
  event.stopPropagation();
}
