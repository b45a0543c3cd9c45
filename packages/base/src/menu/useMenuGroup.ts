'use client';
import { useId } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';

export interface UseMenuGroupOptions {
  /** Whether a label is rendered with `getLabelProps`. If not, give the group an `aria-label`. The default is true. */
  labelled?: boolean | undefined;
}

export interface UseMenuGroupResult {
  /** Props for the element around the label and the items. */
  getGroupProps: PropGetter<{ role: 'group'; 'aria-labelledby': string | undefined }>;
  /** Props for the visible label. */
  getLabelProps: PropGetter<{ role: 'presentation'; id: string }>;
}

/** Items of a menu that belong together, under one name. */
export function useMenuGroup({ labelled = true }: UseMenuGroupOptions = {}): UseMenuGroupResult {
  const id = useId();
  return {
    getGroupProps: (external) =>
      mergeInto({ role: 'group' as const, 'aria-labelledby': labelled ? id : undefined }, external),
    getLabelProps: (external) => mergeInto({ role: 'presentation' as const, id }, external),
  };
}
