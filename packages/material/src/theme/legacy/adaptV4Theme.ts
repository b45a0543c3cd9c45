import { createBreakpoints, createSpacing } from '@lamella/system';
import type { ComponentsOverrides, ComponentsProps, ComponentsVariants } from '../components.types';
import type { CSSProperties } from '../createMixins';
import type { PaletteMode, PaletteOptions } from '../palette.types';
import type { Theme, ThemeOptions } from '../theme.types';

export interface DeprecatedThemeOptions extends Omit<ThemeOptions, 'components' | 'palette'> {
  /** Style overrides by component name. */
  overrides?: ComponentsOverrides | undefined;
  /** The palette, in which `type` stands for `mode`. */
  palette?: (PaletteOptions & { type?: PaletteMode | undefined }) | undefined;
  /** Default props by component name. */
  props?: ComponentsProps | undefined;
  /** Variants by component name. */
  variants?: ComponentsVariants | undefined;
}

const HINT = { light: 'rgba(0, 0, 0, 0.38)', dark: 'rgba(255, 255, 255, 0.5)' };

/** Turns tables by kind, then component, into one by component, then kind. */
function byComponent(tables: Record<string, object>): Record<string, object> {
  const components: Record<string, object> = {};
  for (const [kind, table] of Object.entries(tables)) {
    for (const [name, value] of Object.entries(table)) components[name] = { ...components[name], [kind]: value };
  }
  return components;
}

/**
 * Turns the theme options of Material UI 4 into options for `createTheme`.
 * @deprecated Write `components` and `palette.mode` instead.
 */
export function adaptV4Theme(options: DeprecatedThemeOptions = {}): Theme {
  const { props, defaultProps, overrides, styleOverrides, palette, ...others } = options as DeprecatedThemeOptions &
    Partial<Record<'defaultProps' | 'styleOverrides', object>>;
  const mode = palette?.mode ?? palette?.type ?? 'light';
  const spacing = createSpacing(options.spacing);
  const wide = createBreakpoints(options.breakpoints ?? {}).up('sm' as never);
  const sides = (units: number) => ({ paddingLeft: spacing(units), paddingRight: spacing(units) });
  const gutters = (styles: CSSProperties = {}): CSSProperties => ({
    ...sides(2),
    ...styles,
    [wide]: { ...sides(3), ...(styles[wide] as object) },
  });
  return {
    ...others,
    components: byComponent({
      defaultProps: { ...defaultProps, ...props },
      styleOverrides: { ...styleOverrides, ...overrides },
      variants: { ...options.variants },
    }),
    mixins: { gutters, ...options.mixins },
    palette: { ...palette, mode, type: mode, text: { hint: HINT[mode], ...palette?.text } },
    spacing,
  } as unknown as Theme;
}
