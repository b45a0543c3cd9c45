/** How far a window, a document or an element is scrolled down. */
export function scrollOffsetOf(target: Node | Window): number {
  const view = (target as Document).defaultView ?? (target as Window);
  return view.pageYOffset ?? (target as Element).scrollTop;
}

/** Past the threshold the trigger is on, except while the user scrolls back up. */
export const isTriggered = (offset: number, previous: number, threshold: number, ignoreDirection: boolean): boolean =>
  offset > threshold && (ignoreDirection || offset >= previous);
