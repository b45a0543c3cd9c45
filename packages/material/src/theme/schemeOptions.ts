import { unstable_deepMerge as deepMerge } from '@lamella/system';
import type { ThemeOptions } from './theme.types';
import type { ColorSystemOptions, SupportedColorScheme } from './variables/schemes.types';

export interface SchemeOptions {
  defaultColorScheme: SupportedColorScheme;
  /** The options of each scheme that is switched on, with its mode filled in. */
  schemes: Record<string, ColorSystemOptions>;
}

const isBuiltIn = (name: string): name is 'light' | 'dark' => name === 'light' || name === 'dark';

/** Reads `palette`, `colorSchemes` and `defaultColorScheme` together: `palette` belongs to the default scheme. */
export function readSchemeOptions({
  palette,
  colorSchemes = {},
  defaultColorScheme: chosen,
}: ThemeOptions): SchemeOptions {
  const defaultColorScheme = chosen ?? palette?.mode ?? (colorSchemes.light === false ? 'dark' : 'light');
  const given: Record<string, boolean | ColorSystemOptions | undefined> = { ...colorSchemes };
  if (!given[defaultColorScheme] && !isBuiltIn(defaultColorScheme)) {
    throw new Error(
      `Lamella: theme.defaultColorScheme is "${defaultColorScheme}", which is not in theme.colorSchemes. Add it there, or use "light" or "dark".`,
    );
  }
  given[defaultColorScheme] = deepMerge(given[defaultColorScheme], palette && { palette });

  const switchedOn = Object.entries(given).filter(([, options]) => options);
  const schemes = switchedOn.map(([name, options]) => [
    name,
    deepMerge(isBuiltIn(name) && { palette: { mode: name } }, options),
  ]);
  return { defaultColorScheme, schemes: Object.fromEntries(schemes) };
}
