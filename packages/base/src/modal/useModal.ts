'use client';
import { useModalLayer, type UseModalOptions, type UseModalResult } from './useModalLayer';
import { useModalPresence } from './useModalPresence';

/** A layer that takes over the page: it holds the focus, locks scrolling, hides the rest and closes on Escape. */
export function useModal(options: UseModalOptions): UseModalResult {
  return useModalLayer(options, useModalPresence(options));
}
