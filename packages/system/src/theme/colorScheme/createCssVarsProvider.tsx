'use client';
import { Global, ThemeContext } from '@emotion/react';
import { createContext, useContext, type ReactElement } from 'react';
import type { Dictionary } from '../../utils/objects';
import { withDefaults } from '../defaultProps';
import { InitColorSchemeScript } from '../InitColorSchemeScript/InitColorSchemeScript';
import { ThemeProvider } from '../ThemeProvider/ThemeProvider';
import type { CreateCssVarsProviderOptions, CreateCssVarsProviderResult, CssVarsProviderProps } from './provider.types';
import { createSchemeThemes, variableSheetOf, withoutOuterVariables, type SchemeTheme } from './schemeTheme';
import { useSchemeInDocument } from './useSchemeInDocument';
import { schemesByMode, useSchemeSettings } from './useSchemeSettings';
import { useSchemeState, type ColorSchemeContextValue } from './useSchemeState';

function warnOfNoSchemes(): void {
  if (process.env.NODE_ENV !== 'production') {
    console.warn(
      'Lamella: useColorScheme has nothing to switch. Call it below a ThemeProvider whose theme has colorSchemes.',
    );
  }
}

const NO_SCHEMES = {
  allColorSchemes: [],
  mode: undefined,
  systemMode: undefined,
  colorScheme: undefined,
  lightColorScheme: undefined,
  darkColorScheme: undefined,
  setMode: warnOfNoSchemes,
  setColorScheme: warnOfNoSchemes,
} as unknown as ColorSchemeContextValue<string>;

/** `createCssVarsProvider` without the script, which an app then bundles only if it renders it. */
export function createSchemeProvider<Scheme extends string, Id extends string | undefined = undefined>(
  options: CreateCssVarsProviderOptions<Scheme, Id>,
): Omit<CreateCssVarsProviderResult<Scheme, Id>, 'getInitColorSchemeScript'> {
  const { theme: defaultTheme, themeId, resolveTheme, ...config } = options;
  const SchemeContext = createContext(NO_SCHEMES);
  const themeFor = createSchemeThemes(resolveTheme);
  const scopedIn = (holder: object): SchemeTheme | undefined =>
    themeId ? ((holder as Dictionary)[themeId] as SchemeTheme | undefined) : undefined;

  // Themes with and without schemes take one path, so that a change from one kind to the other remounts nothing.
  function CssVarsProvider(given: CssVarsProviderProps<Scheme>): ReactElement {
    const props = withDefaults(config as Dictionary, given);
    const input: object = props.theme ?? (typeof defaultTheme === 'function' ? defaultTheme() : defaultTheme);
    const scoped = scopedIn(input);
    const theme = scoped ?? (input as SchemeTheme);
    const hasSchemes = Boolean(theme.colorSchemes);

    const outerThemes = useContext(ThemeContext) as SchemeTheme;
    const outerTheme = (scoped ? scopedIn(outerThemes) : outerThemes) ?? {};
    const outerState = useContext(SchemeContext);
    const isNested = outerState !== NO_SCHEMES && !props.disableNestedContext;
    const ownsState = hasSchemes && !isNested;

    const settings = useSchemeSettings(ownsState ? theme : undefined, props);
    const ownState = useSchemeState(settings, ownsState, Boolean(props.noSsr));
    const state = ownsState ? ownState : outerState;
    useSchemeInDocument(state, theme.colorSchemeSelector, props);

    // With variables the browser switches the scheme: the theme stays the same object, and nothing renders again.
    const followsState = !theme.vars || props.forceThemeRerender;
    const scheme =
      followsState && state.colorScheme && theme.colorSchemes?.[state.colorScheme]
        ? state.colorScheme
        : (theme.defaultColorScheme ?? settings.defaults.light);
    const applied = hasSchemes ? themeFor(theme, scheme) : theme;

    const outerDeclares = isNested && outerTheme.generateStyleSheets && outerTheme.cssVarPrefix === theme.cssVarPrefix;
    const declares = theme.generateStyleSheets && !props.disableStyleSheetGeneration && !outerDeclares;
    return (
      <SchemeContext.Provider value={state}>
        <ThemeProvider theme={withoutOuterVariables(applied, outerTheme)} themeId={scoped && themeId}>
          {props.children}
          {/* After the children, so that a nested provider's sheet cannot change the page's `color-scheme`. */}
          {declares ? <Global styles={variableSheetOf(theme)} /> : null}
        </ThemeProvider>
      </SchemeContext.Provider>
    );
  }

  return {
    CssVarsProvider,
    useColorScheme: () => useContext(SchemeContext) as unknown as ColorSchemeContextValue<Scheme>,
  };
}

/** Makes a design system's theme provider with colour schemes, and the hook and script that go with it. */
export function createCssVarsProvider<Scheme extends string, Id extends string | undefined = undefined>(
  options: CreateCssVarsProviderOptions<Scheme, Id>,
): CreateCssVarsProviderResult<Scheme, Id> {
  const { attribute, colorSchemeStorageKey, modeStorageKey } = options;
  const { light, dark } = schemesByMode(options.defaultColorScheme);
  const scriptDefaults = {
    attribute,
    colorSchemeStorageKey,
    modeStorageKey,
    defaultLightColorScheme: light,
    defaultDarkColorScheme: dark,
  };
  return {
    ...createSchemeProvider(options),
    getInitColorSchemeScript: (props = {}) => InitColorSchemeScript(withDefaults(scriptDefaults, props)),
  };
}
