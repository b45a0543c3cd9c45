import type { FocusEvent as ReactFocusEvent } from 'react';
import { activeElement, contains, ownerWindow } from '../dom';
import { joinCleanups, listen } from '../listen';
import { addInOrder } from '../openingOrder';
import { tabbablesIn } from './tabbable';

export interface FocusScopeOptions {
  /** Whether the scope holds the focus. Its element must be mounted by then. */
  open: boolean;
  /** Leaves the focus where it is on opening. The trap then starts once focus has come in. */
  disableAutoFocus?: boolean | undefined;
  /** Lets a click or a script take the focus out of the scope. Tab still goes round inside it. */
  disableEnforceFocus?: boolean | undefined;
  /** Leaves the focus where it is on closing. */
  disableRestoreFocus?: boolean | undefined;
  /** Picks the element that gets the focus on opening, unless one inside has it. The default is the scope's own. */
  getInitialFocus?: ((root: HTMLElement) => HTMLElement | null | undefined) | undefined;
  /** Lists the elements that Tab stops on, in order. */
  getTabbable?: ((root: HTMLElement) => ReadonlyArray<HTMLElement>) | undefined;
  /** Asked at each move of the focus; false lifts the trap without a render. */
  isEnabled?: (() => boolean) | undefined;
  /** Lifts the traps of the scopes below, even while this one does not trap. */
  modal?: boolean | undefined;
}

const POSITIVE_TAB_INDEX = '[tabindex]:not([tabindex="0"], [tabindex^="-"])';

const scopes: FocusScope[] = [];
// `autoFocus` acts before the effect that puts its scope on the stack, and the scope below must let it.
const intoOpeningScope = new WeakSet<Event>();

const isNowhere = (element: Element | null): boolean => !element || element === element.ownerDocument.body;

/** Moves the focus in, keeps it there while no scope above does, and gives it back. */
export class FocusScope {
  order = 0;
  private active = false;
  private root: HTMLElement | null = null;
  private opener: Element | null = null;
  private entered = false;
  /** The focus has left one element for another. Until it arrives, the document reports it on the body. */
  private moving = false;
  /** The last element that had the focus in the scope's React tree, which takes in its portals. */
  private lastInside: Element | null = null;

  constructor(
    private readonly options: { readonly current: FocusScopeOptions },
    private readonly findRoot: () => HTMLElement | null,
  ) {}

  readonly noteFocus = ({ nativeEvent }: ReactFocusEvent): void => {
    if (!this.options.current.open) return;
    if (!this.active) intoOpeningScope.add(nativeEvent);
    if (!this.entered) this.opener = nativeEvent.relatedTarget as Element | null;
    this.entered = true;
    // A handler further in may have moved the focus on already.
    const target = nativeEvent.composedPath()[0] as Element;
    if (target === activeElement(target)) this.lastInside = target;
  };

  /** Returns the function that ends the scope. */
  activate(order: number): (() => void) | undefined {
    const root = (this.root = this.findRoot());
    if (!root) return undefined;
    // StrictMode ends and restarts a new scope, which must not cost an `autoFocus` field its focus.
    const resumed = order === this.order && this.lastInside?.isConnected ? this.lastInside : null;
    this.order = order;
    this.active = true;
    const leaveStack = addInOrder(scopes, this);

    const focused = activeElement(root);
    if (this.owns(focused)) {
      this.entered = true;
    } else if (!this.options.current.disableAutoFocus) {
      this.entered = true;
      // The opener of a scope in an iframe may be in the page around it.
      this.opener = isNowhere(focused) ? activeElement(document.body) : focused;
      if (!this.isCovered()) this.focusInside(resumed as HTMLElement | null, { preventScroll: false });
    }

    const stopWatching = this.watch(root);
    return () => {
      stopWatching();
      const above = scopes.slice(scopes.indexOf(this) + 1);
      leaveStack();
      this.giveBack(above);
      this.active = this.entered = this.moving = false;
      this.opener = null;
    };
  }

  /** Tab that leaves by one guard comes back at the other end; Tab that arrives for the first time goes straight on. */
  passGuard(edge: 'start' | 'end', event: ReactFocusEvent): void {
    const leaving = this.options.current.disableEnforceFocus ? this.owns(event.relatedTarget) : this.entered;
    this.noteFocus(event);
    if (!this.isLooping()) return;
    const stop = this.tabStops().at((edge === 'start') === leaving ? -1 : 0);
    if (stop) stop.focus();
    else this.focusInside();
  }

  /** Takes back focus that has fallen to the body, because its element was removed, hidden or disabled. */
  readonly recover = (): void => {
    if (this.moving || !this.isTrapping()) return;
    const view = ownerWindow(this.root);
    if (view !== view.top && !view.document.hasFocus()) return;
    const focused = activeElement(this.root);
    if (isNowhere(focused) || (contains(this.root, focused) && focused!.matches(':disabled'))) this.focusInside();
  };

  private owns(element: Element | null): boolean {
    return element !== null && (element === this.lastInside || contains(this.root, element));
  }

  private isEngaged(): boolean {
    return this.entered && (this.options.current.isEnabled?.() ?? true);
  }

  private wantsFocus(): boolean {
    return !this.options.current.disableEnforceFocus && this.isEngaged();
  }

  private isCovered(): boolean {
    return scopes.slice(scopes.indexOf(this) + 1).some((scope) => scope.options.current.modal || scope.wantsFocus());
  }

  /** Whether Tab goes round inside the scope. */
  private isLooping(): boolean {
    if (!this.active || !this.options.current.open) return false;
    // The element is replaced when a child changes its type or key.
    this.root = this.findRoot();
    return Boolean(this.root?.isConnected) && this.isEngaged() && !this.isCovered();
  }

  private isTrapping(): boolean {
    return !this.options.current.disableEnforceFocus && this.isLooping();
  }

  private tabStops(): ReadonlyArray<HTMLElement> {
    return (this.options.current.getTabbable ?? tabbablesIn)(this.root!);
  }

  /** Only opening scrolls: taking the focus back must not lose the user's place. */
  private focusInside(preferred?: HTMLElement | null, options: FocusOptions = { preventScroll: true }): void {
    const root = this.root!;
    const target = preferred ?? this.options.current.getInitialFocus?.(root) ?? root;
    if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) target.tabIndex = -1;
    target.focus(options);
  }

  private watch(root: HTMLElement): () => void {
    const view = ownerWindow(root);
    let timer: number | undefined;

    const onFocusIn = (event: FocusEvent): void => {
      if (intoOpeningScope.has(event) || !this.isTrapping()) return;
      if (!this.owns(activeElement(root))) this.focusInside();
    };
    const arrive = (): void => {
      this.moving = false;
    };
    const onFocusOut = (event: FocusEvent): void => {
      this.moving = Boolean(event.relatedTarget);
      view.clearTimeout(timer);
      // A blur handler may remove the element that the focus was bound for.
      timer = view.setTimeout(() => {
        arrive();
        this.recover();
      });
    };
    const observer = new view.MutationObserver(this.recover);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['disabled'] });

    return joinCleanups(
      // Focus that moves within a shadow root is not reported outside it.
      ...[...new Set([root.getRootNode(), view.document])].flatMap((tree) => [
        listen(tree, 'focusin', onFocusIn),
        // These come before React's handlers, whose renders call `recover`.
        listen(tree, 'focusin', arrive, { capture: true }),
        listen(tree, 'focusout', onFocusOut, { capture: true }),
      ]),
      listen(view.document, 'keydown', this.followTabIndexes),
      () => observer.disconnect(),
      () => view.clearTimeout(timer),
    );
  }

  /** The browser orders positive tab indexes across the whole page, which would lead out past the guards. */
  private readonly followTabIndexes = (event: KeyboardEvent): void => {
    if (event.key !== 'Tab' || event.defaultPrevented || !this.isLooping()) return;
    const focused = activeElement(this.root) as HTMLElement;
    if (!contains(this.root, focused) || !this.root!.querySelector(POSITIVE_TAB_INDEX)) return;
    const stops = this.tabStops();
    if (stops.length === 0) return;
    const index = stops.indexOf(focused);
    event.preventDefault();
    stops.at(event.shiftKey ? Math.max(index, 0) - 1 : (index + 1) % stops.length)!.focus();
  };

  private giveBack(above: FocusScope[]): void {
    // A scope that was opened from this one returns to where this one would have.
    for (const scope of above) if (!scope.opener?.isConnected || this.owns(scope.opener)) scope.opener = this.opener;
    const focused = activeElement(this.root);
    const movedOn = !isNowhere(focused) && (!this.owns(focused) || above.some((scope) => scope.owns(focused)));
    if (movedOn || this.options.current.disableRestoreFocus) return;
    (this.opener as HTMLElement | null)?.focus?.({ preventScroll: true });
    scopes.at(-1)?.recover();
  }
}
