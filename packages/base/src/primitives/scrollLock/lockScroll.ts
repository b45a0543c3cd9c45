import { ownerWindow } from '../dom';
import { joinCleanups } from '../listen';

const locks = new WeakMap<Element, { holders: Set<object>; undo: () => void }>();

/** An inline style to set, with the longhands that it replaces. */
type Change = [element: HTMLElement, value: string, property: string, ...longhands: string[]];

/** Makes a change, and returns the function that puts back what was there. */
function override([{ style }, value, ...names]: Change): () => void {
  const before = names.map((name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)]);
  style.setProperty(names[0], value);
  return () => {
    style.removeProperty(names[0]);
    for (const [name, oldValue, priority] of before) if (oldValue) style.setProperty(name, oldValue, priority);
  };
}

const styleOf = (element: Element): CSSStyleDeclaration => ownerWindow(element).getComputedStyle(element);
const pixels = (length: string): number => parseFloat(length) || 0;
const clips = (element: Element): boolean => /auto|scroll|hidden/.test(styleOf(element).overflowY);

/** Padding for some elements, to fill the room that a scroller gains when its scrollbar goes. */
function paddingFor(padded: HTMLElement[], scroller: HTMLElement, isViewport: boolean): Change[] {
  const view = ownerWindow(scroller);
  const page = view.document.documentElement;
  const style = styleOf(isViewport ? page : scroller);
  const border = pixels(style.borderLeftWidth);
  const width = isViewport
    ? view.innerWidth - page.clientWidth
    : scroller.offsetWidth - scroller.clientWidth - border - pixels(style.borderRightWidth);
  // A stable gutter keeps the scrollbar's room by itself.
  if (width < 1 || style.getPropertyValue('scrollbar-gutter').includes('stable')) return [];
  const offset = isViewport ? page.getBoundingClientRect().left + view.scrollX : scroller.clientLeft - border;
  const property = Math.round(offset) === width ? 'padding-left' : 'padding-right';
  return padded.map((element) => [
    element,
    `${pixels(styleOf(element).getPropertyValue(property)) + width}px`,
    property,
  ]);
}

function freeze(container: HTMLElement): () => void {
  const { body, documentElement: page } = container.ownerDocument;
  // The body's overflow is the viewport's, unless the root element has one of its own.
  const viewport = clips(page) ? page : body;
  const isPage = container === body || container === page;
  const scrollers = new Set(isPage ? [viewport, clips(body) ? body : viewport] : [container]);
  const padded = isPage ? [body, ...body.querySelectorAll<HTMLElement>('.mui-fixed')] : [container];

  // Everything is measured before anything changes.
  const changes = [...scrollers].flatMap((scroller): Change[] => [
    ...paddingFor(padded, scroller, isPage && scroller === viewport),
    [scroller, 'hidden', 'overflow', 'overflow-x', 'overflow-y'],
  ]);
  return joinCleanups(...changes.map(override).reverse());
}

/**
 * Stops an element, or for the body the page, from scrolling, and returns the function that lets go. Locks are counted.
 * Padding takes the scrollbar's place, in the page's `.mui-fixed` elements too, so that nothing shifts.
 */
export function lockScroll(container: Element): () => void {
  // A shadow root has no box to lock.
  const element = ('style' in container ? container : container.ownerDocument.body) as HTMLElement;
  const lock = locks.get(element) ?? { holders: new Set(), undo: freeze(element) };
  locks.set(element, lock);
  const release = (): void => {
    if (!lock.holders.delete(release) || lock.holders.size > 0) return;
    locks.delete(element);
    lock.undo();
  };
  lock.holders.add(release);
  return release;
}
