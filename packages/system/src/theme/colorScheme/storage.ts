/* eslint-disable @typescript-eslint/no-explicit-any -- apps declare their managers with narrower values, or none */
export interface ValueStorage {
  /** The stored value, or `defaultValue` if there is none. */
  get(defaultValue: any): any;
  /** Stores a value. */
  set(value: any): void;
  /** Reports changes made elsewhere, such as in another tab. Returns the function that stops. */
  subscribe(handler: (value: any) => void): () => void;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Opens the storage for one key. */
export interface StorageManager {
  (options: { key: string; storageWindow?: Window | null | undefined }): ValueStorage;
}

/** Storage throws where it is blocked or full. The choice then lasts as long as the page. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const localStorageManager: StorageManager = ({ key, storageWindow }) => {
  const host = storageWindow ?? (typeof window === 'undefined' ? undefined : window);
  return {
    get: (defaultValue) => host?.localStorage.getItem(key) ?? defaultValue,
    set: (value) => host?.localStorage.setItem(key, value),
    subscribe(handler) {
      function onStorage(event: StorageEvent): void {
        const isLocal = !event.storageArea || event.storageArea === attempt(() => host?.localStorage);
        // `clear()` reports no key.
        if (isLocal && (event.key === key || event.key === null)) handler(event.newValue);
      }
      host?.addEventListener('storage', onStorage);
      return () => host?.removeEventListener('storage', onStorage);
    },
  };
};

export const DEFAULT_KEYS = { modeStorageKey: 'mode', colorSchemeStorageKey: 'color-scheme' };

/** The key of each part of the choice. */
export function storageKeys(modeKey: string, schemeKey: string): Record<'mode' | 'light' | 'dark', string> {
  return { mode: modeKey, light: `${schemeKey}-light`, dark: `${schemeKey}-dark` };
}
