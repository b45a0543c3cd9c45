import type { ReactElement, ReactNode } from 'react';
import type { InitColorSchemeScriptProps } from '../InitColorSchemeScript/InitColorSchemeScript';
import type { Mode } from './schemeState';
import type { StorageManager } from './storage';
import type { SchemeDocumentOptions } from './useSchemeInDocument';
import type { ColorSchemeContextValue } from './useSchemeState';

/** How a provider keeps and shows the colour scheme. */
export interface ColorSchemeOptions extends SchemeDocumentOptions {
  /** The start of the two storage keys for the schemes, which end in `-light` and `-dark`. */
  colorSchemeStorageKey?: string | undefined;
  /** The mode until the user chooses one, if the theme has both schemes. The default is `system`. */
  defaultMode?: Mode | undefined;
  /** Keeps a mode and variables of its own, even inside another provider. */
  disableNestedContext?: boolean | undefined;
  /** Leaves out the style sheet that declares the variables. */
  disableStyleSheetGeneration?: boolean | undefined;
  /** With CSS variables, also gives components the values of the current scheme, by rendering them again. */
  forceThemeRerender?: boolean | undefined;
  /** The storage key for the mode. */
  modeStorageKey?: string | undefined;
  /** Reads the stored mode in the first render. For apps that are not rendered on a server. */
  noSsr?: boolean | undefined;
  /** Replaces `localStorage`; null stores nothing. */
  storageManager?: StorageManager | null | undefined;
  /** The window whose storage is used and watched. */
  storageWindow?: Window | null | undefined;
}

export interface CssVarsProviderConfig<Scheme extends string> extends Pick<
  ColorSchemeOptions,
  'colorSchemeStorageKey' | 'disableTransitionOnChange' | 'forceThemeRerender' | 'modeStorageKey'
> {
  /** The mark that `getInitColorSchemeScript` sets. The provider follows the theme's `colorSchemeSelector`. */
  attribute?: string | undefined;
  /** The scheme of both modes, or of each. */
  defaultColorScheme: Scheme | { light: Scheme; dark: Scheme };
}

export interface CreateCssVarsProviderOptions<Scheme extends string, Id> extends CssVarsProviderConfig<Scheme> {
  /** The theme of a provider that is given none. A function is called at need, and must keep its result. */
  theme: object;
  /** The key under which a provider may scope the theme. */
  themeId?: Id | undefined;
  /** Finishes the theme, once its variables and scheme are in place. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each design system has its own theme type
  resolveTheme?: ((theme: any) => any) | undefined;
}

export interface CssVarsProviderProps<Scheme extends string>
  extends ColorSchemeOptions, Partial<CssVarsProviderConfig<Scheme>> {
  /** The components that take this theme. */
  children?: ReactNode;
  /** A theme, an object with the theme under the design system's id, or a function of the outer theme. */
  theme?: object | undefined;
}

export interface CreateCssVarsProviderResult<Scheme extends string, _Id extends string | undefined = undefined> {
  /** Gives a subtree a theme, its variables and a colour scheme. */
  CssVarsProvider: (props: CssVarsProviderProps<Scheme>) => ReactElement;
  /** The mode and scheme of the nearest provider, with their setters. */
  useColorScheme: () => ColorSchemeContextValue<Scheme>;
  /** The script that marks the page before its first paint. */
  getInitColorSchemeScript: (options?: InitColorSchemeScriptProps) => ReactElement;
}
