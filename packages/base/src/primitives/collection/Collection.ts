import type { RefObject } from 'react';

export interface CollectionItem<Data> {
  readonly element: HTMLElement;
  readonly data: Data;
}

type ElementRef = Readonly<RefObject<HTMLElement | null>>;

function byDocumentOrder({ element: a }: CollectionItem<unknown>, { element: b }: CollectionItem<unknown>): number {
  // Items mostly register in order, and comparing positions is slow among many siblings.
  if (b.nextElementSibling === a) return 1;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

// Objects and functions are often new on each render, so they are kept fresh but are no news.
const differs = (a: unknown, b: unknown): boolean => !Object.is(a, b) && (Object(a) !== a || Object(b) !== b);

/** The items of one widget, wherever they are rendered below it. */
export class Collection<Data extends object> {
  private readonly entries = new Map<ElementRef, Data>();
  private readonly listeners = new Set<() => void>();

  /** The items in document order. It is worked out on each call, since React moves elements without telling them. */
  items(): CollectionItem<Data>[] {
    const items: CollectionItem<Data>[] = [];
    this.entries.forEach((data, { current: element }) => element && items.push({ element, data }));
    return items.sort(byDocumentOrder);
  }

  /** Adds an item, or replaces its data. */
  set(ref: ElementRef, data: Data): void {
    const before = this.entries.get(ref);
    this.entries.set(ref, data);
    if (this.listeners.size === 0) return;
    if (!before || (Object.keys({ ...before, ...data }) as (keyof Data)[]).some((k) => differs(before[k], data[k]))) {
      this.notify();
    }
  }

  /** Takes an item out. */
  delete(ref: ElementRef): void {
    if (this.entries.delete(ref)) this.notify();
  }

  /** Listens for items that come, go, or change a primitive value of their data. Returns the way to stop. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private notify(): void {
    this.listeners.forEach((listener) => listener());
  }
}
