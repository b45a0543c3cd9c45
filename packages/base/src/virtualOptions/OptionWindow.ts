import { flushSync } from 'react-dom';
import type { HighlightHandle } from '../autocomplete';
import { findOption, OPTION_INDEX, rulerOf, scrollToOption } from '../autocomplete/listboxLayout';
import { ownerWindow } from '../primitives/dom';
import { joinCleanups, listen } from '../primitives/listen';
import { Rows } from './Rows';

type Box = { top: number; bottom: number };

/** The options from `first` to `last`, in a list of `count`. */
export interface Run {
  first: number;
  last: number;
  count: number;
}

const FIRST_GUESS = 36;
const OVERSCAN = 8;
/** The list's height until it is measured, and where nothing has a size, as in jsdom. */
const UNMEASURED_HEIGHT = 400;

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
  private readonly rows = new Rows(FIRST_GUESS);
  private knowsTypicalSize = false;
  /** The listbox's scroll offset and height, when it was last looked at. */
  private offset = 0;
  private height = UNMEASURED_HEIGHT;
  /** What lies between the start spacer and the run, such as a heading: now, and when the run starts the list. */
  private lead = 0;
  private leadAtTop = 0;
  private target: number | undefined = undefined;
  /** How far a plain list had scrolled, when it grew long enough to become this one. */
  private inheritedOffset: number;
  private rendered: Run | undefined = undefined;
  private watched: { listbox: HTMLElement; stop: () => void } | undefined = undefined;

  constructor(
    { listbox }: HighlightHandle,
    private readonly renderAgain: () => void,
  ) {
    this.inheritedOffset = listbox?.scrollTop ?? 0;
    if (this.inheritedOffset > 0)
      sizesOf(measureOptions(listbox!), Infinity).forEach((size, index) => this.rows.resize(index, size));
  }

  readonly startRef = (element: HTMLElement | null): void => void (this.spacers.start = element);
  readonly endRef = (element: HTMLElement | null): void => void (this.spacers.end = element);

  /** The options in or near view. */
  runIn(count: number): Run {
    const { rows, offset } = this;
    return {
      first: Math.max(0, rows.indexAt(offset, count) - OVERSCAN),
      last: Math.min(count - 1, rows.indexAt(offset + this.height - 1, count) + OVERSCAN),
      count,
    };
  }

  spacerHeights({ first, last, count }: Run): { start: number; end: number } {
    const { rows } = this;
    return {
      start: first === 0 ? 0 : Math.max(0, rows.startOf(first) + this.leadAtTop - this.lead),
      end: rows.startOf(count) - rows.startOf(last + 1),
    };
  }

  /** Asks the next `settle` to scroll to an option, or for -1 to the top. */
  aimAt(index: number): void {
    this.target = index;
  }

  /** Measures the rendered run, sizes the spacers and scrolls. A change of run renders and comes back. */
  settle(run: Run, grouped: boolean): void {
    const { start, end } = this.spacers;
    // The listbox's own ref is set only after the effects of its children.
    const listbox = start?.parentElement;
    if (!listbox || !end) return;
    this.rendered = run;
    if (listbox !== this.watched?.listbox) this.watch(listbox);
    const offset = this.inheritedOffset || listbox.scrollTop;
    this.inheritedOffset = 0;

    const drift = this.measure(listbox, run);
    const heights = this.spacerHeights(run);
    start.style.height = `${heights.start}px`;
    end.style.height = `${heights.end}px`;
    // Writing the offset ends a touch scroll's momentum, so it is written only to move it.
    if (Math.abs(offset + drift - listbox.scrollTop) >= 1) listbox.scrollTop = offset + drift;

    this.approachTarget(listbox, run, grouped);
    this.follow(listbox);
  }

  readonly stopWatching = (): void => {
    this.watched?.stop();
    this.watched = undefined;
  };

  private watch(listbox: HTMLElement): void {
    this.stopWatching();
    // `settle` holds the options still as sizes change, and the browser would do it a second time.
    listbox.style.setProperty('overflow-anchor', 'none');
    const { ResizeObserver } = ownerWindow(listbox);
    const observer = ResizeObserver && new ResizeObserver(() => this.follow(listbox));
    observer?.observe(listbox);
    const stopListening = listen(listbox, 'scroll', () => {
      this.target = undefined;
      // Before the paint, or a fast scroll would show the bare spacer.
      flushSync(() => this.follow(listbox));
    });
    this.watched = { listbox, stop: joinCleanups(stopListening, () => observer?.disconnect()) };
  }

  /** Renders again if the listbox now shows another run. */
  private follow(listbox: HTMLElement): void {
    this.offset = listbox.scrollTop;
    this.height = listbox.offsetHeight || UNMEASURED_HEIGHT;
    const { first, last, count } = this.rendered!;
    const due = this.runIn(count);
    if (due.first !== first || due.last !== last) this.renderAgain();
  }

  /** Notes the real sizes, and returns how far they moved the first visible option. */
  private measure(listbox: HTMLElement, { first, last, count }: Run): number {
    const { rows } = this;
    const boxes = measureOptions(listbox);
    const head = boxes.get(first);
    if (!head) return 0;
    this.lead = head.top - rulerOf(listbox)(this.spacers.start!).bottom;
    if (first === 0) this.leadAtTop = this.lead;

    const visible = rows.indexAt(this.offset, count);
    const before = rows.startOf(visible);
    const sizes = [...sizesOf(boxes, count)].filter(([index]) => index >= first && index <= last);
    if (!this.knowsTypicalSize && sizes.length > 0) {
      this.knowsTypicalSize = true;
      rows.assume(Math.max(1, Math.round(sizes.reduce((sum, [, size]) => sum + size, 0) / sizes.length)));
    }
    // Far down a list, positions are too coarse for a small difference to mean anything.
    for (const [index, size] of sizes) if (Math.abs(size - rows.sizeOf(index)) > 0.25) rows.resize(index, size);
    return rows.startOf(visible) - before;
  }

  private approachTarget(listbox: HTMLElement, { first, last, count }: Run, grouped: boolean): void {
    const { target, rows } = this;
    if (target === undefined) return;
    if (target >= 0 && target < count && (target < first || target > last)) {
      // The estimate brings the option into the run. Its real place is known on the next pass.
      const height = listbox.clientHeight || UNMEASURED_HEIGHT;
      listbox.scrollTop = target < first ? rows.startOf(target) : rows.startOf(target + 1) - height;
      return;
    }
    this.target = undefined;
    const option = findOption(listbox, target);
    if (option) scrollToOption(listbox, option, grouped);
    else listbox.scrollTop = 0;
  }
}
