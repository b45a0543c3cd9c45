import { createSpacing, unstable_deepMerge as deepMerge } from '@lamella/system';
import {
  createGetColorSchemeSelector,
  createGetCssVar,
  prepareCssVars,
  prepareTypographyVars,
  variableName,
} from '@lamella/system/cssVars';
import { completeFocusRing } from '../completeFocusRing';
import { createPlainTheme } from '../createPlainTheme';
import type { Palette } from '../palette.types';
import { readSchemeOptions } from '../schemeOptions';
import type {
  CssVariablesOptions,
  CssVarsProperties,
  CssVarsTheme,
  CssVarsThemeOptions,
  Theme,
  ThemeOptions,
  ThemeVars,
} from '../theme.types';
import { createColorScheme, withDerivedTokens, withoutDerivedTokens } from './colorScheme';
import type { VariableContext } from './componentColors';
import type { ColorSystem } from './schemes.types';

type VariablesTheme = Theme & CssVarsTheme;

// prettier-ignore
const SETTINGS = new Set([
  'breakpoints', 'colorSchemeSelector', 'colorSpace', 'cssVarPrefix', 'direction', 'focusVisible', 'mixins',
  'modularCssLayers', 'rootSelector', 'transitions', 'typography', 'unstable_focusRing', 'unstable_sxConfig',
]);
const PALETTE_SETTINGS = new Set(['mode', 'contrastThreshold', 'tonalOffset']);

/** True for the theme values that are settings rather than tokens. */
export function shouldSkipGeneratingVar([group, key]: string[], _value?: string | number): boolean {
  return (
    SETTINGS.has(group) ||
    (group === 'motion' && key === 'reducedMotion') ||
    (group === 'palette' && PALETTE_SETTINGS.has(key))
  );
}

const settingsByGenerator = new WeakMap<object, CssVariablesOptions>();

/** If these options are a finished theme with variables, or a copy of one: the settings that it was made with. */
export function variableOptionsOf(options: ThemeOptions): CssVariablesOptions | undefined {
  const { generateThemeVars } = options as Partial<CssVarsProperties>;
  return generateThemeVars && settingsByGenerator.get(generateThemeVars);
}

/** Dark surfaces have these and light ones do not, so a light scheme must not inherit them from a dark root. */
export function darkOnlyVariables(prefix?: string): string[] {
  const overlays = Array.from({ length: 25 }, (_, elevation) => `overlays-${elevation}`);
  return [...overlays, 'palette-AppBar-darkBg', 'palette-AppBar-darkColor'].map((path) => variableName(prefix, path));
}

/** Takes a finished theme back to options, so that everything derived is derived again. */
function reopen(theme: VariablesTheme, context: VariableContext): ThemeOptions {
  const {
    vars: _vars,
    font: _font,
    opacity: _opacity,
    overlays: _overlays,
    ...options
  } = theme as VariablesTheme & { font: unknown };
  const schemes = Object.entries(theme.colorSchemes).map(([name, scheme]) => [
    name,
    { ...scheme, palette: withoutDerivedTokens(scheme.palette, context) },
  ]);
  return {
    ...options,
    colorSchemes: Object.fromEntries(schemes),
    palette: withoutDerivedTokens(theme.palette, context),
  };
}

/** What a scheme's tokens were derived from, and the palette that this gave, as text. */
type Derivations = Record<string, { source: Palette; result: string } | undefined>;

/** The schemes, with channels and component colours that follow any change made in place. */
function withFreshTokens(
  schemes: CssVarsProperties['colorSchemes'],
  derivations: Derivations,
  context: VariableContext,
): CssVarsProperties['colorSchemes'] {
  const refreshed = Object.entries(schemes).map(([name, scheme]) => {
    const derivation = derivations[name];
    if (!derivation || derivation.result === JSON.stringify(scheme.palette)) return [name, scheme];
    const own = withoutDerivedTokens(scheme.palette, context, derivation.source);
    return [name, { ...scheme, palette: withDerivedTokens(own, context) }];
  });
  return Object.fromEntries(refreshed);
}

export function createThemeWithVariables(
  given: ThemeOptions,
  settings: CssVariablesOptions,
  additions: object[],
): VariablesTheme {
  const {
    cssVarPrefix: prefix = 'mui',
    rootSelector = ':root',
    nativeColor,
    shouldSkipGeneratingVar: shouldSkip = shouldSkipGeneratingVar,
  } = settings;
  const colorSpace = nativeColor ? 'oklch' : undefined;
  const context: VariableContext = {
    colorSpace,
    reference: (path, fallback) => `var(${variableName(prefix, `palette-${path}`)}${fallback ? `, ${fallback}` : ''})`,
  };
  const options = variableOptionsOf(given) ? reopen(given as VariablesTheme, context) : given;

  const { defaultColorScheme, schemes } = readSchemeOptions(options);
  const completed = Object.entries(schemes).map(([name, scheme]) => {
    const isDefault = name === defaultColorScheme;
    const path = isDefault && options.palette ? 'palette' : `colorSchemes.${name}.palette`;
    const shared = isDefault ? { opacity: options.opacity, overlays: options.overlays } : {};
    return [name, createColorScheme({ ...shared, ...scheme, colorSpace, path })] as const;
  });
  const { palette } = Object.fromEntries(completed)[defaultColorScheme];
  const theme = createPlainTheme(
    // The default scheme is listed first.
    { ...options, colorSchemes: { [defaultColorScheme]: true, ...Object.fromEntries(completed) } },
    additions,
    palette,
  ) as VariablesTheme;

  // Tokens are derived only now, so that they also cover what the further arguments added.
  const colorSchemes = theme.colorSchemes as Record<string, ColorSystem>;
  const derivations: Derivations = {};
  const addedPalettes = additions.map((addition) => (addition as ThemeOptions | undefined)?.palette);
  for (const [name, scheme] of Object.entries(colorSchemes)) {
    const merged =
      name === defaultColorScheme
        ? deepMerge<ColorSystem['palette']>(scheme.palette, ...addedPalettes)
        : scheme.palette;
    const isComplete = completed.some(([known]) => known === name);
    const base = isComplete
      ? { ...scheme, palette: merged }
      : createColorScheme({ ...readSchemeOptions({ colorSchemes }).schemes[name], colorSpace });
    colorSchemes[name] = { ...base, palette: withDerivedTokens(base.palette, context) };
    derivations[name] = { source: base.palette, result: JSON.stringify(colorSchemes[name].palette) };
  }

  const colorSchemeSelector =
    settings.colorSchemeSelector ?? (colorSchemes.light && colorSchemes.dark ? 'media' : undefined);
  const font = { ...prepareTypographyVars(theme.typography), ...(theme as { font?: object }).font };
  Object.assign(theme, colorSchemes[defaultColorScheme], {
    defaultColorScheme,
    colorSpace,
    colorSchemeSelector,
    rootSelector,
    cssVarPrefix: prefix,
    font,
  });

  const { unit } = createSpacing(theme.spacing) as { unit?: unknown };
  const parserOptions = {
    ...settings,
    prefix,
    colorSchemeSelector,
    shouldSkipGeneratingVar: shouldSkip,
    enableContrastVars: nativeColor,
    unsharedVariables: darkOnlyVariables(prefix),
  };
  // The generators read the theme through this view, so that a change made before the first render shows.
  const tokens = new Proxy(theme, {
    get(target, key) {
      if (key === 'colorSchemes') return withFreshTokens(target.colorSchemes, derivations, context);
      return key === 'spacing' ? unit : Reflect.get(target, key);
    },
  });
  const generators = prepareCssVars<ThemeVars>(tokens, parserOptions);
  const spacingOn = ({ spacing: variable }: ThemeVars): Theme['spacing'] =>
    variable ? Object.assign(createSpacing(variable), { unit }) : createSpacing(unit as number);
  settingsByGenerator.set(generators.generateThemeVars, settings);

  Object.assign(theme, generators, {
    spacing: spacingOn(generators.vars),
    generateSpacing(this: CssVarsProperties) {
      return spacingOn(this.vars);
    },
    getCssVar: createGetCssVar(prefix),
    getColorSchemeSelector: createGetColorSchemeSelector(colorSchemeSelector),
    shouldSkipGeneratingVar: shouldSkip,
  });
  return completeFocusRing(theme);
}

/** `createTheme` with CSS variables, taking their settings among the other options. */
export function extendTheme(
  options: CssVarsThemeOptions = {},
  ...additions: object[]
): Omit<Theme, 'applyStyles'> & CssVarsTheme & Pick<Theme, 'applyStyles'> {
  const {
    colorSchemeSelector,
    cssVarPrefix,
    disableCssColorScheme,
    nativeColor,
    rootSelector,
    shouldSkipGeneratingVar,
    ...others
  } = options;
  const settings = {
    colorSchemeSelector,
    cssVarPrefix,
    disableCssColorScheme,
    nativeColor,
    rootSelector,
    shouldSkipGeneratingVar,
  };
  // Unlike createTheme, this adds no light scheme beside a dark one.
  const isDarkOnly = others.colorSchemes?.dark && !others.colorSchemes.light;
  return createThemeWithVariables(
    { defaultColorScheme: isDarkOnly ? 'dark' : undefined, ...others },
    settings,
    additions,
  );
}
