import { joinCleanups } from '../primitives/listen';
import { watchProperty } from '../primitives/watchProperty';

const reporters = new WeakMap<Element, () => void>();

/** Checking a radio unchecks the others of its name, and the browser tells them nothing. */
export function reportToSiblings(input: HTMLInputElement): void {
  if (input.type !== 'radio' || !input.name || !input.checked) return;
  for (const other of (input.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]')) {
    if (other !== input && other.name === input.name) reporters.get(other)?.();
  }
}

/** Reports the changes of `checked` that fire no event on this input, and returns the function that stops it. */
export function watchChecked(input: HTMLInputElement, listener: (checked: boolean) => void): () => void {
  const report = (): void => listener(input.checked);
  reporters.set(input, report);
  return joinCleanups(
    () => reporters.delete(input),
    watchProperty(input, 'checked', () => {
      report();
      reportToSiblings(input);
    }),
  );
}
