import type { FocusEvent as ReactFocusEvent, RefObject } from 'react';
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

/** What the scopes on the stack know of each other. */
interface Scope {
  order: number;
  /** Where the focus goes on closing. */
  opener?: Element | null;
  /** Whether it lifts the traps below. */
  covers(): boolean;
  owns(element: Element | null): boolean;
  recover(): void;
}

type FocusScope = [
  /** Puts the scope on the stack, and returns the function that ends it. */
  activate: (order: number) => (() => void) | undefined,
  onFocus: (event: ReactFocusEvent) => void,
  passGuard: (edge: 'start' | 'end', event: ReactFocusEvent) => void,
  recover: () => void,
];

const POSITIVE_TAB_INDEX = '[tabindex]:not([tabindex="0"], [tabindex^="-"])';

const scopes: Scope[] = [];
// `autoFocus` acts before the effect that puts its scope on the stack, and the scope below must let it.
const intoOpeningScope = new WeakSet<Event>();

const isNowhere = (element: Element | null): boolean => !element || element === element.ownerDocument.body;

/** Moves the focus in, keeps it there while no scope above does, and gives it back. */
export function createFocusScope(
  options: Readonly<RefObject<FocusScopeOptions>>,
  findRoot: () => HTMLElement | null,
): FocusScope {
  let root: HTMLElement | null = null;
  let entered = false;
  /** The focus has left one element for another. Until it arrives, the document reports it on the body. */
  let moving = false;
  /** The last element that had the focus in the scope's React tree, which takes in its portals. */
  let lastInside: HTMLElement | undefined;

  const owns = (element: Element | null): boolean => element === lastInside || contains(root, element);
  const isEnforced = (): boolean => !options.current.disableEnforceFocus;
  const isEngaged = (): boolean => entered && (options.current.isEnabled?.() ?? true);
  const covers = (): boolean => options.current.modal || (isEnforced() && isEngaged());
  const scope: Scope = { order: 0, covers, owns, recover };
  const scopesAbove = (): Scope[] => scopes.slice(scopes.indexOf(scope) + 1);
  const isCovered = (): boolean => scopesAbove().some((above) => above.covers());
  const tabStops = (): ReadonlyArray<HTMLElement> => (options.current.getTabbable ?? tabbablesIn)(root!);

  /** Whether Tab goes round inside the scope. */
  function isLooping(): boolean | undefined {
    if (!scopes.includes(scope) || !options.current.open) return false;
    // The element is replaced when a child changes its type or key.
    root = findRoot();
    return root?.isConnected && isEngaged() && !isCovered();
  }

  /** Only opening scrolls: taking the focus back must not lose the user's place. */
  function focusInside(preventScroll = true, target = options.current.getInitialFocus?.(root!) ?? root!): void {
    if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) target.tabIndex = -1;
    target.focus({ preventScroll });
  }

  /** Takes back focus that has fallen to the body, because its element was removed, hidden or disabled. */
  function recover(): void {
    if (moving || !isEnforced() || !isLooping()) return;
    const view = ownerWindow(root);
    if (view !== view.top && !view.document.hasFocus()) return;
    const focused = activeElement(root);
    if (isNowhere(focused) || (contains(root, focused) && focused!.matches(':disabled'))) focusInside();
  }

  function onFocus({ nativeEvent }: ReactFocusEvent): void {
    if (!options.current.open) return;
    if (!scopes.includes(scope)) intoOpeningScope.add(nativeEvent);
    if (!entered) scope.opener = nativeEvent.relatedTarget as Element | null;
    entered = true;
    // A handler further in may have moved the focus on already.
    const target = nativeEvent.composedPath()[0] as HTMLElement;
    if (target === activeElement(target)) lastInside = target;
  }

  /** Tab that leaves by one guard comes back at the other end; Tab that arrives for the first time goes straight on. */
  function passGuard(edge: 'start' | 'end', event: ReactFocusEvent): void {
    const leaving = isEnforced() ? entered : owns(event.relatedTarget);
    onFocus(event);
    if (!isLooping()) return;
    const stop = tabStops().at((edge === 'start') === leaving ? -1 : 0);
    if (stop) stop.focus();
    else focusInside();
  }

  /** The browser orders positive tab indexes across the whole page, which would lead out past the guards. */
  function followTabIndexes(event: KeyboardEvent): void {
    if (event.key !== 'Tab' || event.defaultPrevented || !isLooping()) return;
    const focused = activeElement(root) as HTMLElement;
    const stops = contains(root, focused) && root!.querySelector(POSITIVE_TAB_INDEX) ? tabStops() : [];
    if (stops.length === 0) return;
    const index = stops.indexOf(focused);
    event.preventDefault();
    stops.at(event.shiftKey ? Math.max(index, 0) - 1 : (index + 1) % stops.length)!.focus();
  }

  function onFocusIn(event: FocusEvent): void {
    if (!intoOpeningScope.has(event) && isEnforced() && isLooping() && !owns(activeElement(root))) focusInside();
  }

  function watch(element: HTMLElement): () => void {
    const view = ownerWindow(element);
    let timer: number | undefined;
    const arrive = (): boolean => (moving = false);
    function onFocusOut(event: FocusEvent): void {
      moving = Boolean(event.relatedTarget);
      view.clearTimeout(timer);
      // A blur handler may remove the element that the focus was bound for.
      timer = view.setTimeout(() => {
        arrive();
        recover();
      });
    }
    const observer = new view.MutationObserver(recover);
    observer.observe(element, { subtree: true, childList: true, attributeFilter: ['disabled'] });

    return joinCleanups(
      // Focus that moves within a shadow root is not reported outside it. A listener is added to a tree only once.
      ...[element.getRootNode(), view.document].flatMap((tree) => [
        listen(tree, 'focusin', onFocusIn),
        // These come before React's handlers, whose renders call `recover`.
        listen(tree, 'focusin', arrive, { capture: true }),
        listen(tree, 'focusout', onFocusOut, { capture: true }),
      ]),
      listen(view.document, 'keydown', followTabIndexes),
      () => observer.disconnect(),
      () => view.clearTimeout(timer),
    );
  }

  function giveBack(above: Scope[]): void {
    // A scope that was opened from this one returns to where this one would have.
    for (const other of above) if (!other.opener?.isConnected || owns(other.opener)) other.opener = scope.opener;
    const focused = activeElement(root);
    const movedOn = !isNowhere(focused) && (!owns(focused) || above.some((other) => other.owns(focused)));
    if (movedOn || options.current.disableRestoreFocus) return;
    (scope.opener as HTMLElement | null)?.focus?.({ preventScroll: true });
    scopes.at(-1)?.recover();
  }

  function activate(order: number): (() => void) | undefined {
    root = findRoot();
    if (!root) return undefined;
    // StrictMode ends and restarts a new scope, which must not cost an `autoFocus` field its focus.
    const resumed = order === scope.order && lastInside?.isConnected ? lastInside : undefined;
    scope.order = order;
    const leaveStack = addInOrder(scopes, scope);

    const focused = activeElement(root);
    if (owns(focused)) {
      entered = true;
    } else if (!options.current.disableAutoFocus) {
      entered = true;
      // The opener of a scope in an iframe may be in the page around it.
      scope.opener = isNowhere(focused) ? activeElement(document.body) : focused;
      if (!isCovered()) focusInside(false, resumed);
    }

    return joinCleanups(watch(root), () => {
      const above = scopesAbove();
      leaveStack();
      giveBack(above);
      entered = moving = false;
      scope.opener = null;
    });
  }

  return [activate, onFocus, passGuard, recover];
}
