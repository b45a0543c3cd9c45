export const OPTION_INDEX = 'data-option-index';

export const findOption = (listbox: Element | null, index: number): HTMLElement | null =>
  listbox?.querySelector(`[${OPTION_INDEX}="${index}"]`) ?? null;

/** Measures elements from the top of what a list scrolls, free of any scaling by a transition. */
export function rulerOf(list: HTMLElement): (element: Element) => { top: number; bottom: number } {
  const frame = list.getBoundingClientRect();
  // `offsetHeight` is rounded, so a difference under a pixel is no scaling.
  const scale = Math.abs(frame.height - list.offsetHeight) < 1 ? 1 : frame.height / list.offsetHeight || 1;
  const shift = list.scrollTop - list.clientTop;
  return (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return { top: (top - frame.top) / scale + shift, bottom: (bottom - frame.top) / scale + shift };
  };
}

/** Scrolls the list, and never the page, just enough to show an option clear of its group's sticky heading. */
export function scrollToOption(list: HTMLElement, option: HTMLElement, grouped: boolean): void {
  if (list.scrollHeight <= list.clientHeight) return;
  const { top, bottom } = rulerOf(list)(option);
  const heading = grouped && option.parentElement !== list ? option.parentElement?.previousElementSibling : null;
  const clearTop = top - ((heading as HTMLElement | null)?.offsetHeight ?? 0);
  if (bottom > list.scrollTop + list.clientHeight) list.scrollTop = Math.ceil(bottom - list.clientHeight);
  else if (clearTop < list.scrollTop) list.scrollTop = Math.floor(clearTop);
}
