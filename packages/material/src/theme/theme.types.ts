import type {
  ApplyStyles,
  CSSObject,
  SxConfig,
  SxProps,
  Theme as SystemTheme,
  ThemeOptions as SystemThemeOptions,
  OverridableStringUnion,
} from '@lamella/system';
import type { Shadows, zIndex } from '@lamella/tokens';
import type { ColorFunctions } from './colorFunctions';
import type { Components } from './components.types';
import type { Mixins, MixinsOptions } from './createMixins';
import type { Motion, MotionOptions } from './createMotion';
import type { Transitions, TransitionsOptions } from './createTransitions';
import type { TypographyInput, TypographyVariant, TypographyVariants } from './createTypography';
import type { FocusVisibleMembers, FocusVisibleOptions } from './focusVisible';
import type { Palette, PaletteOptions } from './palette.types';
import type {
  ColorSystem,
  ColorSystemOptions,
  CssVarsPalette,
  DefaultColorScheme,
  ExtendedColorScheme,
  Opacity,
  Overlays,
  SupportedColorScheme,
} from './variables/schemes.types';

export interface ZIndex extends Record<keyof typeof zIndex, number> {}

export interface Shape {
  /** The corner radius, in pixels or as a CSS length. */
  borderRadius: number | string;
}
export interface ShapeOptions extends Partial<Shape> {}

/** Augment with `enabled: true` to type `vars`, `colorSchemes` and the rest as always present. */
export interface CssThemeVariables {}

type IfVariables<Yes, No = unknown> = CssThemeVariables extends { enabled: true } ? Yes : No;

/** Augment to add names that `getCssVar` suggests. */
export interface ThemeCssVarOverrides {}
export type ThemeCssVar = OverridableStringUnion<never, ThemeCssVarOverrides> | (string & {});

/** The theme's tokens as `var()` references. */
export interface ThemeVars {
  font: Record<TypographyVariant | 'inherit', string>;
  palette: Omit<
    ColorSystem['palette'],
    'mode' | 'contrastThreshold' | 'tonalOffset' | 'getContrastText' | 'augmentColor'
  >;
  opacity: Opacity;
  overlays: Overlays;
  shadows: Shadows;
  shape: Shape;
  spacing: string;
  zIndex: ZIndex;
}

export interface CssVariablesOptions {
  /** How a scheme is chosen: `media`, `class`, `data`, an attribute's name, or a selector with `%s`. */
  colorSchemeSelector?: 'media' | 'class' | 'data' | (string & {}) | undefined;
  /** The first part of every variable's name. The default is `mui`. */
  cssVarPrefix?: string | undefined;
  /** Leaves out the CSS `color-scheme` property. */
  disableCssColorScheme?: boolean | undefined;
  /** Lets the browser derive shades with `color-mix()` and relative colours, so that any CSS colour works. */
  nativeColor?: boolean | undefined;
  /** The element that holds the variables: `:root`, or `:host` in a shadow root. */
  rootSelector?: string | undefined;
  /** Returns true for a theme value that gets no variable. */
  shouldSkipGeneratingVar?: ((keys: string[], value: string | number) => boolean) | undefined;
}

export interface ThemeOptions
  extends Omit<SystemThemeOptions, 'zIndex' | 'palette'>, Omit<ColorSystemOptions, 'palette'> {
  /** Colour schemes to switch between; `true` takes the built-in one. */
  colorSchemes?:
    | (Partial<Record<DefaultColorScheme, boolean | ColorSystemOptions>> &
        Partial<Record<ExtendedColorScheme, ColorSystemOptions>>)
    | undefined;
  /** Default props, style overrides and variants, by component name. */
  components?: Components<Omit<Theme, 'components'>> | undefined;
  /** Turns the theme's values into CSS variables. */
  cssVariables?: boolean | CssVariablesOptions | undefined;
  /** The scheme that applies until another is chosen. */
  defaultColorScheme?: SupportedColorScheme | undefined;
  /** Draws a ring around the control that has the keyboard's focus; an object changes its styles. */
  focusVisible?: boolean | FocusVisibleOptions | undefined;
  /** Reusable pieces of style. */
  mixins?: MixinsOptions | undefined;
  /** Sorts styles into cascade layers; a string is the app's own `@layer` order. */
  modularCssLayers?: boolean | string | undefined;
  /** When motion is reduced. */
  motion?: MotionOptions | undefined;
  /** The colours of the default scheme. */
  palette?: PaletteOptions | undefined;
  /** A shadow for each elevation from 0 to 24. */
  shadows?: Shadows | undefined;
  /** The corner radius. */
  shape?: ShapeOptions | undefined;
  /** Durations and easings. */
  transitions?: TransitionsOptions | undefined;
  /** Fonts and the type scale, or a function from the palette to them. */
  typography?: TypographyInput | undefined;
  /** The stacking order of layered components. */
  zIndex?: Partial<ZIndex> | undefined;
}

/** The options of `extendTheme`. */
export interface CssVarsThemeOptions extends Omit<ThemeOptions, 'palette' | 'cssVariables'>, CssVariablesOptions {}

/** What CSS variables add to a theme. */
export interface CssVarsProperties {
  /** Each scheme's tokens. */
  colorSchemes: Partial<Record<SupportedColorScheme, ColorSystem>>;
  /** How a scheme is chosen. */
  colorSchemeSelector: 'media' | 'class' | 'data' | (string & {});
  /** The first part of every variable's name. */
  cssVarPrefix: string;
  /** The scheme that applies until another is chosen. */
  defaultColorScheme: SupportedColorScheme;
  /** Makes the spacing function on the spacing variable. */
  generateSpacing: () => SystemTheme['spacing'];
  /** The style objects that declare the variables. */
  generateStyleSheets: () => Array<Record<string, unknown>>;
  /** Reads the theme's tokens again, as `var()` references. */
  generateThemeVars: () => ThemeVars;
  /** The key under which styles apply in one scheme alone. */
  getColorSchemeSelector: (scheme: SupportedColorScheme) => string;
  /** A `var()` reference by name, such as `palette-primary-main`. Further names are fallbacks. */
  getCssVar: (name: ThemeCssVar, ...fallbacks: ThemeCssVar[]) => string;
  /** The element that holds the variables. */
  rootSelector: string;
  /** Returns true for a theme value that has no variable. */
  shouldSkipGeneratingVar: (keys: string[], value: string | number) => boolean;
  /** The theme's tokens as `var()` references. */
  vars: ThemeVars;
}

export interface CssVarsTheme extends ColorSystem, CssVarsProperties {}

type VariableProperties = IfVariables<CssVarsProperties, Partial<Pick<CssVarsProperties, 'vars'>>>;

export interface Theme
  extends Omit<SystemTheme, 'unstable_sx'>, ColorFunctions, FocusVisibleMembers, VariableProperties {
  /** Limits styles to one colour scheme. */
  applyStyles: ApplyStyles<SupportedColorScheme>;
  /** Default props, style overrides and variants, by component name. */
  components?: Components<Omit<Theme, 'components'>> | undefined;
  /** Reusable pieces of style. */
  mixins: Mixins;
  /** When motion is reduced. */
  motion: Motion;
  /** The colours. */
  palette: Palette & IfVariables<CssVarsPalette>;
  /** A shadow for each elevation from 0 to 24. */
  shadows: Shadows;
  /** The corner radius. */
  shape: Shape;
  /** Durations and easings. */
  transitions: Transitions;
  /** Fonts and the type scale. */
  typography: TypographyVariants;
  /** Turns an `sx` value into styles for `styled` or a theme override. */
  unstable_sx: (sx: SxProps<Theme>) => CSSObject;
  /** How each key of `sx` becomes CSS. */
  unstable_sxConfig: SxConfig;
  /** The stacking order of layered components. */
  zIndex: ZIndex;
}
