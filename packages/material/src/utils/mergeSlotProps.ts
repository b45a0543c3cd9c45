import { mergeProps } from '@lamella/base/mergeProps';
import type { ElementType } from 'react';
import type { SlotComponentProps } from './types';

type Props = Record<string, unknown>;
type Callback = (...args: never[]) => unknown;

function layOver(defaults: Props | undefined, external: Props | undefined): Props {
  const merged: Props = mergeProps(defaults ?? {}, external);
  if (defaults?.sx && external?.sx) merged.sx = [defaults.sx, external.sx].flat();
  return merged;
}

const resolve = (value: unknown, state: Props): Props | undefined =>
  typeof value === 'function' ? value(state) : (value as Props | undefined);

/**
 * Lays a user's props for a slot over a wrapper's own. Classes, styles, `sx` and refs join, and both handlers run.
 * If either is a function of the state, so is the result.
 */
export function mergeSlotProps<
  External extends SlotComponentProps<ElementType, object, object>,
  Defaults = External,
  Merged = External extends Callback
    ? External
    : Defaults extends Callback
      ? Defaults
      : External extends undefined
        ? Defaults
        : External,
>(external: External | undefined, defaults: Defaults): Merged {
  if (!external) return defaults as unknown as Merged;
  if (typeof external !== 'function' && typeof defaults !== 'function')
    return layOver(defaults as Props, external) as Merged;
  return ((state: Props) => {
    const own = resolve(defaults, state);
    return layOver(own, resolve(external, { ...state, ...own }));
  }) as Merged;
}
