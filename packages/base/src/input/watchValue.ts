import { onFormReset } from '../primitives/formReset';
import { joinCleanups } from '../primitives/listen';
import { watchProperty } from '../primitives/watchProperty';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

function valueAfterReset(element: TextElement | HTMLSelectElement): string {
  if (!('options' in element)) return element.defaultValue;
  const options = [...element.options];
  const fallback = element.multiple ? undefined : options.find((option) => !option.disabled);
  return (options.findLast((option) => option.defaultSelected) ?? fallback)?.value ?? '';
}

/** Reports the changes of a value that fire no event: a script's assignment, and a reset of the form. */
export function watchValue(element: TextElement, listener: (value: string) => void): () => void {
  return joinCleanups(
    watchProperty(element, 'value', () => listener(element.value)),
    onFormReset(element, () => listener(valueAfterReset(element))),
  );
}
