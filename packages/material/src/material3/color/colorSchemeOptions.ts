import { readSchemeOptions } from '../../theme/schemeOptions';
import type { ThemeOptions } from '../../theme/theme.types';
import type { ColorSettings } from './readColorOptions';
import { schemePalette } from './schemePalette';

/** The theme's schemes: light and dark, unless the options fix `palette.mode` and name no scheme. */
export function colorSchemeOptions(
  settings: ColorSettings,
  options: ThemeOptions,
): Pick<ThemeOptions, 'colorSchemes' | 'defaultColorScheme'> {
  const { palette, colorSchemes, cssVariables } = options;
  const both = palette?.mode && !colorSchemes ? {} : { light: true, dark: true };
  const { defaultColorScheme, schemes } = readSchemeOptions({ ...options, colorSchemes: { ...both, ...colorSchemes } });
  const colorSpace = typeof cssVariables === 'object' && cssVariables.nativeColor ? 'oklch' : undefined;

  const completed = Object.entries(schemes).map(([name, scheme]) => {
    const path = palette && name === defaultColorScheme ? 'palette' : `colorSchemes.${name}.palette`;
    const own = scheme.palette ?? {};
    // Material 3 shows a dark surface's height by its role, not by a white overlay.
    const overlays = cssVariables ? { overlays: [] } : {};
    return [
      name,
      { ...overlays, ...scheme, palette: schemePalette(settings, own.mode ?? 'light', own, { colorSpace, path }) },
    ];
  });
  return { defaultColorScheme, colorSchemes: Object.fromEntries(completed) };
}
