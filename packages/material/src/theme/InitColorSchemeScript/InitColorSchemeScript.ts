import SystemScript, { type InitColorSchemeScriptProps } from '@lamella/system/InitColorSchemeScript';
import type { ReactElement } from 'react';
import { SCHEME_CONFIG } from '../schemeConfig';

/** Marks the page with the stored scheme before its first paint. Render it on the server, ahead of the app. */
export function InitColorSchemeScript({
  attribute = SCHEME_CONFIG.attribute,
  colorSchemeStorageKey = SCHEME_CONFIG.colorSchemeStorageKey,
  modeStorageKey = SCHEME_CONFIG.modeStorageKey,
  ...others
}: InitColorSchemeScriptProps = {}): ReactElement {
  return SystemScript({ ...others, attribute, colorSchemeStorageKey, modeStorageKey });
}
