'use client';
import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { resolveSchemeState, type Mode, type SchemeRequest, type SchemeState } from './schemeState';
import { SchemeStore, type SchemeInputs, type SchemeSettings } from './SchemeStore';
import { useLayoutEffectOnClient } from './useLayoutEffectOnClient';

export interface ColorSchemeContextValue<Scheme extends string> extends SchemeState<Scheme> {
  /** The names of the theme's schemes. */
  allColorSchemes: Scheme[];
  /** Chooses and stores a mode. Null goes back to the default. */
  setMode: (mode: Mode | null) => void;
  /** Chooses and stores the scheme of the current mode, or of each mode. Null goes back to the default. */
  setColorScheme: (colorScheme: SchemeRequest<Scheme>) => void;
}

/** The state of a provider that owns the mode. While it is not `active`, it reads and listens to nothing. */
export function useSchemeState(
  settings: SchemeSettings,
  active: boolean,
  noSsr: boolean,
): ColorSchemeContextValue<string> {
  const { defaults, names, storages } = settings;
  const [reported, report] = useState<SchemeInputs>();
  const [store] = useState(() => new SchemeStore(settings, report));
  // An insertion effect runs before a child's effect can call a setter.
  useInsertionEffect(() => {
    store.settings = settings;
  });

  // The first render must match a server's. The stored choice follows before the browser paints.
  const inputs = reported ?? (active && noSsr ? store.read() : undefined);
  useLayoutEffectOnClient(() => {
    if (active && !inputs) report(store.read());
  }, [active, inputs, store]);
  useEffect(() => (active ? store.watch(storages) : undefined), [active, storages, store]);

  // With a single scheme there is nothing to wait for.
  const stored = inputs?.stored ?? (names.length === 1 ? {} : undefined);
  const state = resolveSchemeState(stored, inputs?.preference, defaults, names);
  const { mode, systemMode, colorScheme, lightColorScheme, darkColorScheme } = state;
  return useMemo(
    () => ({
      mode,
      systemMode,
      colorScheme,
      lightColorScheme,
      darkColorScheme,
      allColorSchemes: names,
      setMode: store.setMode,
      setColorScheme: store.setColorScheme,
    }),
    [mode, systemMode, colorScheme, lightColorScheme, darkColorScheme, names, store],
  );
}
