import { onFormReset } from '../primitives/formReset';
import { joinCleanups } from '../primitives/listen';
import { watchProperty } from '../primitives/watchProperty';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** Reports the changes of a value that fire no event: a script's assignment, and a reset of the form. */
export function watchValue(element: TextElement, listener: (value: string) => void): () => void {
  return joinCleanups(
    watchProperty(element, 'value', () => listener(element.value)),
    onFormReset(element, () => listener(element.defaultValue)),
  );
}
