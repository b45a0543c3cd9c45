'use client';
import { useId, useInsertionEffect, useRef, type DependencyList } from 'react';
import { ownerWindow } from '../primitives/dom';
import { useLayoutEffectOnClient } from '../primitives/effects';
import { fitToText, type AutosizeField } from './fitToText';

/** The fields of the commit in progress that are still to be fitted. Each finds itself in a document. */
const waiting = new Set<(page: Document) => AutosizeField | undefined>();

/** `rows` sizes a new, empty textarea well enough to wait for the browser's own layout, which the observer reports. */
const needsFit = (field: AutosizeField | undefined): field is AutosizeField =>
  Boolean(
    field &&
    (field.textarea.value ||
      field.textarea.placeholder ||
      field.textarea.style.height ||
      !ownerWindow(field.textarea).ResizeObserver),
  );

/**
 * Fits a field before its ancestors' layout effects, whenever `deps` change, and returns the id for its shadow.
 * Each fit lays out the page, so the first field of a commit fits the others too. React has not set their refs by
 * then, which is why they are found by id.
 */
export function useFitOnCommit(getField: () => AutosizeField, deps: DependencyList): string {
  const id = useId();
  const fittedText = useRef<string>(undefined);

  /* eslint-disable react-hooks/exhaustive-deps -- the caller lists what the height depends on */
  useInsertionEffect(() => {
    function find(page: Document): AutosizeField | undefined {
      const shadow = page.getElementById(id) as HTMLTextAreaElement | null;
      const textarea = shadow?.previousElementSibling as HTMLTextAreaElement | null | undefined;
      if (textarea?.localName !== 'textarea') return undefined;
      fittedText.current = textarea.value;
      return { ...getField(), textarea, shadow: shadow! };
    }
    fittedText.current = undefined;
    waiting.add(find);
    return () => void waiting.delete(find);
  }, deps);

  useLayoutEffectOnClient(() => {
    const field = getField();
    const { textarea, shadow } = field;
    if (!textarea || !shadow) return;
    const fields = [...waiting].map((find) => find(textarea.ownerDocument));
    waiting.clear();
    // It may be in a shadow root, or a form library's ref may have given it a value since.
    if (fittedText.current !== textarea.value) fields.push(field);
    fitToText(fields.filter(needsFit));
  }, deps);
  /* eslint-enable react-hooks/exhaustive-deps */

  return id;
}
