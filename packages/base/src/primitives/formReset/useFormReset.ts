'use client';
import { useEffect, type RefObject } from 'react';
import { useLatest } from '../effects';
import { onFormReset } from './formReset';

/** Calls the latest `onReset` when the form of the element in `ref` is reset. The element must mount with the caller. */
export function useFormReset(ref: RefObject<Element | null>, onReset: () => void): void {
  const latest = useLatest(onReset);
  useEffect(() => (ref.current ? onFormReset(ref.current, () => latest.current()) : undefined), [ref, latest]);
}
