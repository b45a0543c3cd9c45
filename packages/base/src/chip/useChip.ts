'use client';
import type { HTMLAttributes, KeyboardEvent, MouseEvent, SyntheticEvent } from 'react';
import { isComposing } from '../primitives/dom';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';

export interface UseChipOptions {
  /** Stops the chip from being deleted. */
  disabled?: boolean | undefined;
  /** Called on a click of the delete icon, and when Backspace or Delete is released on the chip. */
  onDelete?: ((event: SyntheticEvent) => void) | undefined;
}

export type ChipRootProps = Pick<HTMLAttributes<Element>, 'aria-disabled' | 'onKeyDown' | 'onKeyUp'>;
export type ChipDeleteProps = Pick<HTMLAttributes<Element>, 'onClick'>;

export interface UseChipResult {
  /** Props for the root. Pass them through `useButton`'s getter, which lets it take focus. */
  getRootProps: PropGetter<ChipRootProps>;
  /** Props for the delete icon. */
  getDeleteProps: PropGetter<ChipDeleteProps>;
}

const isDeletion = (event: KeyboardEvent): boolean =>
  (event.key === 'Backspace' || event.key === 'Delete') && event.target === event.currentTarget && !isComposing(event);

/** Some browsers go back a page on Backspace. */
function keepPage(event: KeyboardEvent): void {
  if (isDeletion(event)) event.preventDefault();
}

/** Deletes a chip or tag, by its icon or by the keyboard. */
export function useChip({ disabled, onDelete }: UseChipOptions = {}): UseChipResult {
  function getRootProps(external?: object): ChipRootProps {
    if (!onDelete) return mergeInto({}, external);
    if (disabled) return mergeInto({ 'aria-disabled': true }, external);
    // On release, so that a held key does not run on through the chips that take the focus next.
    const onKeyUp = (event: KeyboardEvent): void => void (isDeletion(event) && onDelete(event));
    return mergeInto({ onKeyDown: keepPage, onKeyUp }, external);
  }

  function onClick(event: MouseEvent): void {
    // The chip around the icon may have a click of its own.
    event.stopPropagation();
    if (!disabled) onDelete?.(event);
  }

  return { getRootProps, getDeleteProps: (external?: object) => mergeInto({ onClick }, external) } as UseChipResult;
}
