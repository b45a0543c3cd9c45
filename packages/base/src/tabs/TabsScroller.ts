import { isRtl, ownerWindow, prefersReducedMotion, type ReducedMotionMode } from '../primitives/dom';
import { hasMoreAfter, hasMoreBefore, isInView, pageSize, positionToReveal, type Span } from './geometry';
import { scrollPosition, setScrollPosition, spanOf, totalSize, viewOf, type Side } from './measure';

export interface Row {
  duration: number;
  reducedMotion: ReducedMotionMode | undefined;
  rtl: boolean | undefined;
  selected: HTMLElement | undefined;
  tabs: HTMLElement[];
  vertical: boolean;
}

export interface RowLayout extends Span {
  canScrollBack: boolean;
  canScrollForward: boolean;
  /** The row has a box, which it lacks in a hidden panel. */
  shown: boolean;
  side: Side;
}

const NOWHERE: Span = { start: 0, size: 0 };

/** Measures a row of tabs, and keeps the selected one in view until the user scrolls away from it. */
export class TabsScroller {
  private side: Side = 'left';
  private selected: HTMLElement | undefined = undefined;
  private following = true;
  /** The last scroll position that we saw or set. Any other is the user's doing. */
  private position = 0;
  /** The sizes for which the selected tab was last brought into view. */
  private extent = '';
  private frame: number | undefined = undefined;
  private watched = new Set<Element>();
  private readonly sizes: ResizeObserver | undefined;
  private readonly order: MutationObserver;

  constructor(
    readonly element: HTMLElement,
    private readonly getRow: () => Row,
    private readonly onLayout: (layout: RowLayout) => void,
  ) {
    const { MutationObserver, ResizeObserver } = ownerWindow(element);
    this.sizes = ResizeObserver && new ResizeObserver(this.update);
    this.order = new MutationObserver(this.update);
    this.order.observe(element, { childList: true, subtree: true });
    // An app may turn the page round after it has rendered.
    this.order.observe(element.ownerDocument, { attributeFilter: ['dir'], subtree: true });
    element.addEventListener('scroll', this.update, { passive: true });
    // An indicator on its way from a removed tab makes the row seem longer.
    element.addEventListener('transitionend', this.update);
  }

  readonly update = (): void => {
    const { element } = this;
    const { rtl, selected, tabs, vertical } = this.getRow();
    this.order.takeRecords();
    this.watch(new Set([element, ...tabs]));
    const side = (this.side = vertical ? 'top' : isRtl(element, rtl) ? 'right' : 'left');
    const span = selected ? spanOf(selected, element, side) : NOWHERE;
    if (span.size > 0) this.follow(selected!, span);
    else this.selected = undefined;

    const view = viewOf(element, side);
    this.position = view.start;
    this.onLayout({
      ...span,
      canScrollBack: hasMoreBefore(view),
      canScrollForward: hasMoreAfter(view, totalSize(element, side)),
      shown: view.size > 0 || span.size > 0,
      side,
    });
  };

  scrollByPage(direction: 1 | -1): void {
    const { element, side } = this;
    const view = viewOf(element, side);
    const sizes = this.getRow().tabs.map((tab) => (side === 'top' ? tab.offsetHeight : tab.offsetWidth));
    this.following = false;
    this.glideTo(view.start + direction * pageSize(sizes, view.size));
  }

  stop(): void {
    this.halt();
    this.sizes?.disconnect();
    this.order.disconnect();
    this.element.removeEventListener('scroll', this.update);
    this.element.removeEventListener('transitionend', this.update);
  }

  private follow(selected: HTMLElement, span: Span): void {
    const view = viewOf(this.element, this.side);
    const previous = this.selected;
    this.selected = selected;
    if (selected !== previous) {
      this.halt();
      this.following = true;
    } else if (view.start !== this.position) {
      this.halt();
      this.following = isInView(span, view);
    }
    const extent = `${view.size} of ${totalSize(this.element, this.side)}`;
    if (this.frame !== undefined || (selected === previous && extent === this.extent)) return;
    this.extent = extent;
    if (!this.following || view.size === 0 || isInView(span, view)) return;
    const target = positionToReveal(span, view);
    if (previous && previous !== selected) this.glideTo(target);
    else this.jumpTo(target);
  }

  private jumpTo(position: number): void {
    setScrollPosition(this.element, this.side, position);
    this.position = scrollPosition(this.element, this.side);
  }

  private glideTo(target: number): void {
    const view = ownerWindow(this.element);
    const { duration, reducedMotion } = this.getRow();
    this.halt();
    if (!duration || prefersReducedMotion(this.element, reducedMotion)) return this.jumpTo(target);

    const from = (this.position = scrollPosition(this.element, this.side));
    let began: number | undefined;
    const step = (now: number): void => {
      const progress = Math.min(1, (now - (began ??= now)) / duration);
      this.jumpTo(from + ((target - from) * (1 - Math.cos(Math.PI * progress))) / 2);
      this.frame = progress < 1 ? view.requestAnimationFrame(step) : undefined;
      // The row may have changed on the way.
      if (progress === 1 && this.following) this.update();
    };
    this.frame = view.requestAnimationFrame(step);
  }

  private halt(): void {
    if (this.frame !== undefined) ownerWindow(this.element).cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }

  private watch(elements: Set<Element>): void {
    for (const element of this.watched) if (!elements.has(element)) this.sizes?.unobserve(element);
    for (const element of elements) if (!this.watched.has(element)) this.sizes?.observe(element, { box: 'border-box' });
    this.watched = elements;
  }
}
