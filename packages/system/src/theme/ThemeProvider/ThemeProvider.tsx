'use client';
import { ThemeContext, withEmotionCache } from '@emotion/react';
import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { openScope } from '../../style/serverScope';
import { isEmpty, remember, type Dictionary } from '../../utils/objects';
import type { Theme } from '../createTheme/createTheme';
import { DefaultPropsProvider } from '../DefaultPropsProvider/DefaultPropsProvider';
import { RtlProvider } from '../RtlProvider/RtlProvider';
import { LayerOrder } from './LayerOrder';

export interface ThemeProviderProps<ProvidedTheme = Theme> {
  /** The components that take this theme. */
  children?: ReactNode;
  /** A theme, laid over the outer one key by key, or a function of the outer one. */
  theme: Partial<ProvidedTheme> | ((outerTheme: ProvidedTheme) => ProvidedTheme);
  /** Scopes the theme under this key, so that other libraries keep theirs. */
  themeId?: string | undefined;
}

const overlays = new WeakMap<object, WeakMap<object, Dictionary>>();

/** The same two themes always give the same object, so their providers share one style cache. */
function overlay(outer: Dictionary, inner: Dictionary): Dictionary {
  if (isEmpty(outer)) return inner;
  return remember(
    remember(overlays, outer, () => new WeakMap()),
    inner,
    () => ({ ...outer, ...inner }),
  );
}

function applyTheme(outer: Dictionary, theme: unknown): Dictionary {
  const result: unknown = typeof theme === 'function' ? theme(outer) : theme;
  if (typeof result !== 'object' || result === null) {
    throw new TypeError(
      `Lamella: ThemeProvider got ${String(result)} as its theme. Pass or return the result of createTheme().`,
    );
  }
  return typeof theme === 'function' ? (result as Dictionary) : overlay(outer, result as Dictionary);
}

/** On a server with no CacheProvider, this makes one cache for the children. Each would otherwise make its own. */
const SharedRules = /* @__PURE__ */ withEmotionCache(({ children }: { children: ReactNode }, cache) => (
  <>
    {children}
    {openScope(cache)}
  </>
));

/** Gives a theme, its default props and its direction to a subtree. */
export function ThemeProvider<ProvidedTheme = Theme>({
  theme,
  themeId,
  children,
}: ThemeProviderProps<ProvidedTheme>): ReactElement {
  const outer = useContext(ThemeContext) as Dictionary;
  const [context, own] = useMemo(() => {
    if (!themeId) {
      const applied = applyTheme(outer, theme);
      return [applied, applied];
    }
    const scoped = applyTheme((outer[themeId] ?? {}) as Dictionary, theme);
    return [{ ...outer, [themeId]: scoped }, scoped];
  }, [outer, theme, themeId]);

  const layers = own.modularCssLayers as boolean | string | undefined;
  return (
    <ThemeContext.Provider value={context}>
      <RtlProvider value={own.direction === 'rtl'}>
        <DefaultPropsProvider value={own.components as object | undefined}>
          <SharedRules>
            {layers && !outer.modularCssLayers ? <LayerOrder layers={layers} /> : null}
            {children}
          </SharedRules>
        </DefaultPropsProvider>
      </RtlProvider>
    </ThemeContext.Provider>
  );
}
