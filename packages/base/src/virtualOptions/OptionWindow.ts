import { observeElementRect, type Virtualizer, type VirtualizerOptions } from '@tanstack/react-virtual';
import { flushSync } from 'react-dom';
import type { HighlightHandle } from '../autocomplete';
import { findOption, OPTION_INDEX, rulerOf, scrollToOption } from '../autocomplete/listboxLayout';
import { listen } from '../primitives/listen';

type List = Virtualizer<HTMLElement, HTMLElement>;
type Box = { top: number; bottom: number };

const FIRST_GUESS = 36;
/** The list's height until it is measured, and where nothing has a size, as in jsdom. */
const UNMEASURED = { width: 0, height: 400 };

function rowsOf(list: List): List['measurementsCache'] {
  // Asking for the total brings the cache up to date.
  list.getTotalSize();
  return list.measurementsCache;
}

function measureOptions(listbox: HTMLElement): Map<number, Box> {
  const measure = rulerOf(listbox);
  const options = listbox.clientHeight > 0 ? [...listbox.querySelectorAll(`[${OPTION_INDEX}]`)] : [];
  return new Map(options.map((option) => [Number(option.getAttribute(OPTION_INDEX)), measure(option)]));
}

/** An option's size reaches to the next option, so that it takes in margins and group headings, whatever they are. */
function sizesOf(boxes: Map<number, Box>, count: number): Map<number, number> {
  const sizes = new Map<number, number>();
  for (const [index, { top, bottom }] of boxes) {
    const end = index === count - 1 ? bottom : boxes.get(index + 1)?.top;
    if (end !== undefined) sizes.set(index, end - top);
  }
  return sizes;
}

/**
 * Keeps a run of options in place between two spacers. The options stay in the normal flow, so they need no style or
 * ref of ours, and sticky headings work.
 */
export class OptionWindow {
  private readonly spacers: { start: HTMLElement | null; end: HTMLElement | null } = { start: null, end: null };
  private typicalSize: number | undefined = undefined;
  /** What lies between the start spacer and the run, such as a heading: now, and when the run starts the list. */
  private lead = 0;
  private leadAtTop = 0;
  private target: number | undefined = undefined;
  private reportOffset: ((offset: number, isScrolling: boolean) => void) | undefined = undefined;
  /** What a plain list had measured and scrolled, when it grew long enough to become this one. */
  private readonly inheritedSizes: Map<number, number>;
  private inheritedOffset: number;

  constructor({ listbox }: HighlightHandle) {
    this.inheritedOffset = listbox?.scrollTop ?? 0;
    this.inheritedSizes = this.inheritedOffset > 0 ? sizesOf(measureOptions(listbox!), Infinity) : new Map();
  }

  readonly startRef = (element: HTMLElement | null): void => void (this.spacers.start = element);
  readonly endRef = (element: HTMLElement | null): void => void (this.spacers.end = element);

  readonly options = {
    initialRect: UNMEASURED,
    // The listbox's own ref is set only after the effects of its children.
    getScrollElement: () => this.spacers.start?.parentElement ?? null,
    estimateSize: (index) => this.inheritedSizes.get(index) ?? this.typicalSize ?? FIRST_GUESS,
    observeElementRect: (list, report) => observeElementRect(list, (rect) => report(rect.height ? rect : UNMEASURED)),
    observeElementOffset: ({ scrollElement }, report) => {
      this.reportOffset = report;
      return listen(scrollElement!, 'scroll', () => {
        this.target = undefined;
        // Before the paint, or a fast scroll would show the bare spacer.
        flushSync(() => report(scrollElement!.scrollTop, false));
      });
    },
    // `settle` does all the scrolling.
    scrollToFn: () => {},
  } satisfies Partial<VirtualizerOptions<HTMLElement, HTMLElement>>;

  spacerHeights(list: List, first: number, last: number): { start: number; end: number } {
    const rows = rowsOf(list);
    if (!rows[first] || !rows[last]) return { start: 0, end: 0 };
    return {
      start: first === 0 ? 0 : Math.max(0, rows[first].start + this.leadAtTop - this.lead),
      end: list.getTotalSize() - rows[last].end,
    };
  }

  /** Asks the next `settle` to scroll to an option, or for -1 to the top. */
  aimAt(index: number): void {
    this.target = index;
  }

  /** Measures the run from `first` to `last`, sizes the spacers and scrolls. A change of run renders and comes back. */
  settle(list: List, first: number, last: number, grouped: boolean): void {
    const { start, end } = this.spacers;
    const listbox = list.scrollElement;
    if (!listbox || !start || !end) return;
    list.shouldAdjustScrollPositionOnItemSizeChange ??= () => false;
    const offset = this.inheritedOffset || listbox.scrollTop;
    this.inheritedOffset = 0;

    const drift = this.measure(list, listbox, first, last);
    const heights = this.spacerHeights(list, first, last);
    start.style.height = `${heights.start}px`;
    end.style.height = `${heights.end}px`;
    // Writing the offset ends a touch scroll's momentum, so it is written only to move it.
    if (Math.abs(offset + drift - listbox.scrollTop) >= 1) listbox.scrollTop = offset + drift;

    this.approachTarget(list, listbox, first, last, grouped);
    if (list.scrollOffset !== listbox.scrollTop) this.reportOffset?.(listbox.scrollTop, false);
  }

  /** Gives the virtualizer the real sizes, and returns how far they moved the first visible option. */
  private measure(list: List, listbox: HTMLElement, first: number, last: number): number {
    const boxes = measureOptions(listbox);
    const head = boxes.get(first);
    if (!head) return 0;
    this.lead = head.top - rulerOf(listbox)(this.spacers.start!).bottom;
    if (first === 0) this.leadAtTop = this.lead;

    const visible = list.range?.startIndex ?? 0;
    const startOfVisible = (): number => rowsOf(list)[visible]?.start ?? 0;
    const before = startOfVisible();
    const sizes = [...sizesOf(boxes, list.options.count)].filter(([index]) => index >= first && index <= last);
    if (this.typicalSize === undefined && sizes.length > 0) {
      this.typicalSize = Math.max(1, Math.round(sizes.reduce((sum, [, size]) => sum + size, 0) / sizes.length));
      if (this.typicalSize !== FIRST_GUESS) list.measure();
    }
    // Far down a list, positions are too coarse for a small difference to mean anything.
    const changed = sizes.filter(([index, size]) => Math.abs(size - rowsOf(list)[index].size) > 0.25);
    for (const [index, size] of changed) list.resizeItem(index, size);
    return startOfVisible() - before;
  }

  private approachTarget(list: List, listbox: HTMLElement, first: number, last: number, grouped: boolean): void {
    const { target } = this;
    if (target === undefined) return;
    const row = rowsOf(list)[target];
    if (row && (target < first || target > last)) {
      // The estimate brings the option into the run. Its real place is known on the next pass.
      const height = listbox.clientHeight || UNMEASURED.height;
      listbox.scrollTop = target < first ? row.start : row.end - height;
      return;
    }
    this.target = undefined;
    const option = findOption(listbox, target);
    if (option) scrollToOption(listbox, option, grouped);
    else listbox.scrollTop = 0;
  }
}
