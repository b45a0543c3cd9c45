/** Marks the element that takes the focus on opening, in place of the trap's child. */
export const INITIAL_FOCUS = { 'data-mui-focusable': '' };

export const getInitialFocus = (root: HTMLElement): HTMLElement | null =>
  root.matches('[data-mui-focusable]') ? root : root.querySelector('[data-mui-focusable]');
