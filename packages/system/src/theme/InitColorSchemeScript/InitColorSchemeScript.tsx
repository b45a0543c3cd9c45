import type { ReactElement } from 'react';
import { markOf } from '../colorScheme/schemeMark';
import type { Mode } from '../colorScheme/schemeState';
import { DEFAULT_KEYS, storageKeys } from '../colorScheme/storage';

export interface InitColorSchemeScriptProps {
  /** The theme's `colorSchemeSelector`: `class`, `data`, an attribute's name, or a selector with `%s`. */
  attribute?: 'class' | 'data' | (string & {}) | undefined;
  /** JavaScript for the element to mark. It is run as code, so it must never hold a user's input. */
  colorSchemeNode?: string | undefined;
  /** The provider's `colorSchemeStorageKey`. */
  colorSchemeStorageKey?: string | undefined;
  /** The scheme for dark mode until the user chooses one. */
  defaultDarkColorScheme?: string | undefined;
  /** The scheme for light mode until the user chooses one. */
  defaultLightColorScheme?: string | undefined;
  /** The provider's `defaultMode`. */
  defaultMode?: Mode | undefined;
  /** The provider's `modeStorageKey`. */
  modeStorageKey?: string | undefined;
  /** The nonce that the page's content security policy asks of scripts. */
  nonce?: string | undefined;
}

// Kept as text, because a compiler may add calls to its own helpers to a function. Settings reach it only as JSON.
const MARK_ELEMENT = `function (element, { keys, defaults, mark }) {
  const read = (part, valid) => {
    try {
      const value = localStorage.getItem(keys[part]);
      if (value && valid.test(value)) return value;
    } catch {}
    return defaults[part];
  };
  const schemeFor = (side) => read(side, /^[\\w-]+$/);
  const fill = (pattern, name) => pattern.split('%s').join(name);
  let mode = read('mode', /^(light|dark|system)$/);
  if (mode === 'system') mode = window.matchMedia?.('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const scheme = schemeFor(mode);
  const isClass = mark.value === undefined;
  for (const other of [defaults.light, defaults.dark, schemeFor('light'), schemeFor('dark')]) {
    if (isClass) element.classList.remove(fill(mark.name, other));
    else element.removeAttribute(fill(mark.name, other));
  }
  if (isClass) element.classList.add(fill(mark.name, scheme));
  else element.setAttribute(fill(mark.name, scheme), fill(mark.value, scheme));
}`;

/** `</script` would end the element, and `<!--` would hide its end. In a JavaScript string the escape reads as `<`. */
const escapeMarkup = (code: string): string => code.replace(/<(?=[/!]|script)/gi, '\\u003c');

/** Marks the page with the stored scheme before its first paint. Render it on the server, ahead of the app. */
export function InitColorSchemeScript({
  attribute = 'data-color-scheme',
  colorSchemeNode = 'document.documentElement',
  colorSchemeStorageKey = DEFAULT_KEYS.colorSchemeStorageKey,
  defaultDarkColorScheme: dark = 'dark',
  defaultLightColorScheme: light = 'light',
  defaultMode: mode = 'system',
  modeStorageKey = DEFAULT_KEYS.modeStorageKey,
  nonce,
}: InitColorSchemeScriptProps = {}): ReactElement {
  const mark = markOf(attribute);
  const settings = { keys: storageKeys(modeStorageKey, colorSchemeStorageKey), defaults: { mode, light, dark }, mark };
  const call = `(${MARK_ELEMENT.replace(/\n\s*/g, '')})(${colorSchemeNode},${JSON.stringify(settings)})`;
  const code = mark ? escapeMarkup(`try{${call}}catch{}`) : '';
  // Browsers blank the nonce attribute once they have read it, which React would report as a mismatch.
  return <script nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: code }} />;
}
