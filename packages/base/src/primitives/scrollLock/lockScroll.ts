import { ownerWindow } from '../dom';
import { joinCleanups } from '../listen';

const locks = new WeakMap<Element, { holders: Set<object>; undo: () => void }>();

/** Sets one inline style, and returns the function that puts back what was there, longhands included. */
function override({ style }: HTMLElement, property: string, value: string, longhands: string[] = []): () => void {
  const before = [property, ...longhands].map((name) => [
    name,
    style.getPropertyValue(name),
    style.getPropertyPriority(name),
  ]);
  style.setProperty(property, value);
  return () => {
    style.removeProperty(property);
    for (const [name, oldValue, priority] of before) if (oldValue) style.setProperty(name, oldValue, priority);
  };
}

const styleOf = (element: Element): CSSStyleDeclaration => ownerWindow(element).getComputedStyle(element);
const pixels = (length: string): number => parseFloat(length) || 0;
const clips = (element: Element): boolean => /auto|scroll|hidden/.test(styleOf(element).overflowY);

/** The room that an element gains when its scrollbar goes, and on which side. */
function scrollbarOf(element: HTMLElement, isViewport: boolean): { width: number; side: 'left' | 'right' } {
  const view = ownerWindow(element);
  const page = view.document.documentElement;
  const style = styleOf(isViewport ? page : element);
  const [left, right] = [pixels(style.borderLeftWidth), pixels(style.borderRightWidth)];
  const width = isViewport
    ? view.innerWidth - page.clientWidth
    : element.offsetWidth - element.clientWidth - left - right;
  const offset = isViewport ? page.getBoundingClientRect().left + view.scrollX : element.clientLeft - left;
  // A stable gutter keeps the scrollbar's room by itself.
  const keepsRoom = style.getPropertyValue('scrollbar-gutter').includes('stable');
  return { width: keepsRoom ? 0 : width, side: Math.round(offset) === width ? 'left' : 'right' };
}

function freeze(container: HTMLElement): () => void {
  const { body, documentElement: page } = container.ownerDocument;
  // The body's overflow is the viewport's, unless the root element has one of its own.
  const viewport = clips(page) ? page : body;
  const isPage = container === body || container === page;
  const scrollers = new Set(isPage ? [viewport, clips(body) ? body : viewport] : [container]);

  // Everything is measured before anything changes.
  const paddings = [...scrollers].flatMap((scroller) => {
    const { width, side } = scrollbarOf(scroller, isPage && scroller === viewport);
    if (width < 1) return [];
    const property = `padding-${side}`;
    const padded = isPage ? [body, ...body.querySelectorAll<HTMLElement>('.mui-fixed')] : [container];
    return padded.map((element) => ({
      element,
      property,
      value: pixels(styleOf(element).getPropertyValue(property)) + width,
    }));
  });
  const undo = [
    ...paddings.map(({ element, property, value }) => override(element, property, `${value}px`)),
    ...[...scrollers].map((scroller) => override(scroller, 'overflow', 'hidden', ['overflow-x', 'overflow-y'])),
  ];
  return joinCleanups(...undo.reverse());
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
