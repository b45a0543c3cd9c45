'use client';
import { useMemo } from 'react';
import type { CssVarsProviderProps } from './provider.types';
import type { Mode, SystemMode } from './schemeState';
import type { SchemeSettings } from './SchemeStore';
import type { SchemeTheme } from './schemeTheme';
import { attempt, DEFAULT_KEYS, localStorageManager, storageKeys } from './storage';

export function schemesByMode(given: string | Record<SystemMode, string> | undefined): Record<SystemMode, string> {
  return typeof given === 'string' ? { light: given, dark: given } : { light: 'light', dark: 'dark', ...given };
}

/** Reads a provider's props and its theme, if that has schemes. */
export function useSchemeSettings(theme: SchemeTheme | undefined, props: CssVarsProviderProps<string>): SchemeSettings {
  const {
    colorSchemeStorageKey = DEFAULT_KEYS.colorSchemeStorageKey,
    modeStorageKey = DEFAULT_KEYS.modeStorageKey,
    defaultMode = 'system',
    storageManager = localStorageManager,
    storageWindow,
  } = props;
  const schemes = theme?.colorSchemes;
  const names = useMemo(() => Object.keys(schemes ?? {}).filter((name) => schemes?.[name]), [schemes]);

  const manager = schemes && storageManager;
  const storages = useMemo(() => {
    const keys = Object.entries(storageKeys(modeStorageKey, colorSchemeStorageKey));
    return Object.fromEntries(keys.map(([part, key]) => [part, attempt(() => manager?.({ key, storageWindow }))]));
  }, [manager, modeStorageKey, colorSchemeStorageKey, storageWindow]);

  const { light, dark } = schemesByMode(props.defaultColorScheme);
  // A theme that lacks one of the two schemes stays in the mode that it has.
  const ownMode = (schemes?.[theme?.defaultColorScheme ?? light]?.palette ?? theme?.palette)?.mode ?? 'light';
  const mode = names.includes(light) && names.includes(dark) ? defaultMode : (ownMode as Mode);
  return { names, storages, defaults: { mode, light, dark }, followsMedia: theme?.colorSchemeSelector === 'media' };
}
