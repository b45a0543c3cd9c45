const FOCUSABLE =
  'a[href], area[href], button, input:not([type="hidden"]), select, textarea, iframe, details > summary, ' +
  'audio[controls], video[controls], [tabindex], [contenteditable]:not([contenteditable="false"])';

/** Children as they are drawn: a shadow root stands in for its host's, and a slot for what is assigned to it. */
function drawnChildren(element: Element): Element[] {
  const assigned = (element as HTMLSlotElement).assignedElements?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).children];
}

function isShown(element: Element): boolean {
  if (element.checkVisibility) return element.checkVisibility({ checkVisibilityCSS: true });
  const view = element.ownerDocument.defaultView!;
  for (let node: Element | null = element; node; node = node.parentElement) {
    if (view.getComputedStyle(node).display === 'none') return false;
  }
  return view.getComputedStyle(element).visibility !== 'hidden';
}

// Editable elements and media report -1 in some browsers, though Tab stops on them.
const tabIndexOf = (element: HTMLElement): number => (element.hasAttribute('tabindex') ? element.tabIndex : 0);

function collect(parent: Element, found: HTMLElement[]): HTMLElement[] {
  for (const child of drawnChildren(parent) as HTMLElement[]) {
    if (child.hasAttribute('inert')) continue;
    if (child.matches(FOCUSABLE) && tabIndexOf(child) >= 0 && !child.matches(':disabled') && isShown(child)) {
      found.push(child);
    }
    collect(child, found);
  }
  return found;
}

/** Tab stops only on the checked radio of a group that has one. */
function isPassedOver(input: HTMLInputElement, all: HTMLInputElement[]): boolean {
  if (input.type !== 'radio' || !input.name || input.checked) return false;
  return all.some(
    ({ type, name, form, checked }) => checked && type === 'radio' && name === input.name && form === input.form,
  );
}

/** The elements inside `root` that Tab stops on, in its order, through open shadow roots. */
export function tabbablesIn(root: Element): HTMLElement[] {
  const all = collect(root, []) as HTMLInputElement[];
  const rank = (element: HTMLElement): number => tabIndexOf(element) || Number.MAX_SAFE_INTEGER;
  return all.filter((element) => !isPassedOver(element, all)).sort((a, b) => rank(a) - rank(b));
}
