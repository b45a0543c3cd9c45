import type { RefObject } from 'react';
import { ownerWindow } from '../primitives/dom';
import { carryHighlight, NO_HIGHLIGHT, type Highlight } from './highlight';
import { findOption, scrollToOption } from './listboxLayout';
import type { Model } from './model';

/** What a virtual list needs of the highlight. */
export interface HighlightHandle {
  /** The highlighted index of the options on show, or -1. */
  readonly index: number;
  /** The element that has the listbox's props. */
  readonly listbox: HTMLElement | null;
  /** Marks the highlighted option again, after options have mounted. */
  paint(): void;
  /** Takes over scrolling to an index (-1 is the top), until the returned function is called. */
  delegateScrolling(reveal: (index: number) => void): () => void;
}

/** Keeps the highlight outside React's state and writes it to the DOM, so that moving it renders nothing. */
export class Highlighter implements HighlightHandle {
  current: Highlight = NO_HIGHLIGHT;
  listbox: HTMLElement | null = null;
  /** The list has scrolled since a finger placed the highlight. */
  swiped = false;
  private model: Model | undefined = undefined;
  private id = '';
  private marked: { element: HTMLElement; classes: string[] } | undefined = undefined;
  private observer: MutationObserver | undefined = undefined;
  private reveal: ((index: number) => void) | undefined = undefined;
  private scrollPending = false;

  constructor(private readonly input: RefObject<HTMLInputElement | null>) {}

  get index(): number {
    return this.current.index;
  }

  /** The listbox's ref. A portal mounts the listbox a render after the list opens. */
  readonly attach = (listbox: HTMLElement | null): void => {
    this.observer?.disconnect();
    this.observer = undefined;
    this.listbox = listbox;
    if (!listbox) return;
    this.paint();
    if (this.scrollPending) this.scroll();
  };

  readonly onScroll = (): void => {
    this.swiped = this.current.reason === 'touch';
  };

  /** Follows a committed render. */
  sync(model: Model, id: string): void {
    const before = this.model;
    this.model = model;
    this.id = id;
    if (model.options.length === 0 && !before?.options.length) return;
    const { highlight, scroll } = carryHighlight(before, model, this.current);
    this.current = highlight;
    this.swiped &&= highlight.reason === 'touch';
    this.paint();
    // A list that has just opened is at its top, and needs no layout to stay there.
    if (scroll && (highlight.index >= 0 || before?.options.length)) this.scroll();
  }

  set(highlight: Highlight): void {
    this.current = highlight;
    this.swiped = false;
    this.paint();
    if (highlight.reason === 'keyboard') this.scroll();
  }

  paint(): void {
    const { index, reason } = this.current;
    const element = index < 0 ? null : findOption(this.listbox, index);
    this.marked?.element.removeAttribute('data-highlighted');
    this.marked?.element.classList.remove(...this.marked.classes);
    this.marked = undefined;

    const input = this.input.current;
    if (index < 0) return input?.removeAttribute('aria-activedescendant');
    const id = element?.id || `${this.id}-option-${index}`;
    // Writing the same id again would make a screen reader repeat the option.
    if (input && input.getAttribute('aria-activedescendant') !== id) input.setAttribute('aria-activedescendant', id);
    this.watchOptions();
    if (!element) return;
    const names = this.model?.settings.highlightClasses;
    const classes = names ? [names.any, ...(reason === 'keyboard' ? [names.keyboard] : [])] : [];
    element.setAttribute('data-highlighted', reason);
    element.classList.add(...classes);
    this.marked = { element, classes };
  }

  delegateScrolling(reveal: (index: number) => void): () => void {
    this.reveal = reveal;
    return () => {
      this.reveal = undefined;
    };
  }

  /** A user's own virtual list mounts options without a render of ours. */
  private watchOptions(): void {
    if (this.observer || !this.listbox) return;
    this.observer = new (ownerWindow(this.listbox).MutationObserver)(() => this.paint());
    this.observer.observe(this.listbox, { childList: true, subtree: true });
  }

  private scroll(): void {
    const { listbox, index } = this;
    this.scrollPending = !listbox;
    if (!listbox) return;
    if (this.reveal) return this.reveal(index);
    // A custom listbox may give its ref to a wrapper and its role to the element that scrolls.
    const list = listbox.querySelector<HTMLElement>('[role="listbox"]') ?? listbox;
    if (index < 0) list.scrollTop = 0;
    else if (this.marked) scrollToOption(list, this.marked.element, Boolean(this.model?.settings.groupBy));
  }
}
