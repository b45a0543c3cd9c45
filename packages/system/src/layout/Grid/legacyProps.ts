'use client';
import { useRef } from 'react';
import type { Dictionary } from '../../utils/objects';

let warnedJustNow = false;

/** Warns once for each grid, and once for all the grids that render together. */
function useLegacyWarning(found: boolean): void {
  const warned = useRef(false);
  if (!found || warned.current) return;
  warned.current = true;
  if (warnedJustNow) return;
  warnedJustNow = true;
  queueMicrotask(() => (warnedJustNow = false));
  console.error(
    'Lamella: Grid ignores the props of GridLegacy: `item`, `zeroMinWidth` and breakpoints such as `xs`. ' +
      'Remove the first two and write `xs={6} md={4}` as `size={{ xs: 6, md: 4 }}`, or import GridLegacy instead.',
  );
}

/** Keeps GridLegacy's props off the element. */
export function useWithoutLegacyProps(rest: Dictionary, breakpointKeys: readonly string[]): void {
  let found = false;
  for (const name in rest) {
    if (name !== 'item' && name !== 'zeroMinWidth' && !breakpointKeys.includes(name)) continue;
    found ||= rest[name] !== undefined;
    delete rest[name];
  }
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
  if (process.env.NODE_ENV !== 'production') useLegacyWarning(found);
}
