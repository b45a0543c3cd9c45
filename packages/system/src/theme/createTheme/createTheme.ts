import { shape as defaultShape } from '@lamella/tokens';
import type { CSSObject } from '../../style/types';
import { defaultSxConfig } from '../../sx/sxConfig';
import { resolveSx } from '../../sx/sxToCss';
import type { SxConfig, SxProps } from '../../sx/types';
import { deepMerge } from '../../utils/objects';
import { createBreakpoints, type Breakpoints, type BreakpointsOptions } from '../createBreakpoints/createBreakpoints';
import { cssContainerQueries, type CssContainerQueries } from '../cssContainerQueries/containerQueries';
import { applyStyles, type ApplyStyles } from './applyStyles';
import { createSpacing, type Spacing, type SpacingOptions } from './spacing';

export type Direction = 'ltr' | 'rtl';

export interface Shape {
  /** The corner radius, in pixels or as a CSS length. */
  borderRadius: number | string;
}
export type ShapeOptions = Partial<Shape>;

// The system gives these no shape; a design system on top of it augments them.
export interface Typography {}
export interface Mixins {}
export interface Shadows {}
export interface Transitions {}
export interface ZIndex {}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps index into these without declaring them
type OpenRecord = Record<string, any>;

interface OptionalScales {
  /** Default props, style overrides and variants, by component name. */
  components?: OpenRecord | undefined;
  /** Reusable pieces of style. */
  mixins?: Mixins | undefined;
  /** The scale of `boxShadow`. */
  shadows?: Shadows | undefined;
  /** Durations and easings. */
  transitions?: Transitions | undefined;
  /** The scale of `typography` and the font properties. */
  typography?: Typography | undefined;
  /** The scale of `zIndex`. */
  zIndex?: ZIndex | undefined;
}

export interface ThemeOptions extends OptionalScales {
  /** Breakpoint names, widths and unit. */
  breakpoints?: BreakpointsOptions | undefined;
  /** The direction of the text. */
  direction?: Direction | undefined;
  /** The scale of the colour properties. */
  palette?: OpenRecord | undefined;
  /** The corner radius. */
  shape?: ShapeOptions | undefined;
  /** The spacing unit: pixels, a CSS length, a list of steps or a function. */
  spacing?: SpacingOptions | undefined;
  /** Keys to add to `sx`, or to change. */
  unstable_sxConfig?: SxConfig | undefined;
}

export interface Theme extends OptionalScales, CssContainerQueries {
  /** Breakpoint widths and media queries. */
  breakpoints: Breakpoints;
  /** The direction of the text. */
  direction: Direction;
  /** The scale of the colour properties. */
  palette: OpenRecord & { mode: 'light' | 'dark' };
  /** The corner radius. */
  shape: Shape;
  /** Multiples of the spacing unit, as CSS. */
  spacing: Spacing;
  /** Limits styles to one colour scheme. */
  applyStyles: ApplyStyles<'light' | 'dark'>;
  /** How each key of `sx` becomes CSS. */
  unstable_sxConfig: SxConfig;
  /** Turns an `sx` value into styles for `styled` or a theme override. */
  unstable_sx: (sx: SxProps<Theme>) => CSSObject;
}

function themeSx(this: object, sx: unknown): CSSObject {
  return resolveSx(sx, this) as CSSObject;
}

const defaultValues = (): Pick<Theme, 'components' | 'direction' | 'palette' | 'shape'> => ({
  direction: 'ltr',
  components: {},
  palette: { mode: 'light' },
  shape: { ...defaultShape },
});

const withQueriesAndSx = <Values extends Pick<Theme, 'breakpoints'>>(
  values: Values,
  sxConfig?: SxConfig,
): Values & Pick<Theme, 'containerQueries' | 'unstable_sx' | 'unstable_sxConfig'> =>
  Object.assign(cssContainerQueries(values), {
    unstable_sxConfig: { ...defaultSxConfig, ...sxConfig },
    unstable_sx: themeSx,
  });

/** What `createTheme()` gives. Components fall back on it, so that they do not bundle the merging of options. */
export const createDefaultTheme = (): Theme =>
  withQueriesAndSx({ ...defaultValues(), breakpoints: createBreakpoints({}), spacing: createSpacing(), applyStyles });

/** Completes the options to a theme. Further arguments are merged into the result as they are. */
export function createTheme(options: ThemeOptions = {}, ...additions: object[]): Theme {
  const { breakpoints = {}, spacing, unstable_sxConfig, ...others } = options;
  const merged = deepMerge<Theme>(
    defaultValues(),
    Object.fromEntries(Object.entries(others).filter(([, value]) => value !== undefined)),
    { breakpoints: createBreakpoints(breakpoints), spacing: createSpacing(spacing), applyStyles },
    ...additions,
  );
  return withQueriesAndSx(merged, { ...unstable_sxConfig, ...merged.unstable_sxConfig });
}
