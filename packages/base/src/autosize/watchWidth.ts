import { ownerWindow } from '../primitives/dom';
import { fitToText, type AutosizeField } from './fitToText';

const due = new Set<() => AutosizeField>();

function fitDue(): void {
  const fields = [...due].map((getField) => getField());
  due.clear();
  fitToText(fields);
}

/** Fits a textarea once it is laid out and whenever its width changes. Without ResizeObserver it returns nothing. */
export function watchWidth(getField: () => AutosizeField): (() => void) | undefined {
  const { textarea } = getField();
  const view = ownerWindow(textarea);
  if (!view.ResizeObserver) return undefined;
  let width: number | undefined;
  const observer = new view.ResizeObserver(() => {
    if (textarea.offsetWidth === width) return;
    width = textarea.offsetWidth;
    due.add(getField);
    // A change of height inside the callback would be reported as a loop.
    view.requestAnimationFrame(fitDue);
  });
  observer.observe(textarea);
  return () => {
    observer.disconnect();
    due.delete(getField);
  };
}
