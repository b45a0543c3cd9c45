import { unstable_deepMerge as deepMerge } from '@lamella/system';
import { createTheme } from '../theme/createTheme';
import { SCHEME_CONFIG } from '../theme/schemeConfig';
import type { Theme, ThemeOptions } from '../theme/theme.types';
import { colorSchemeOptions } from './color/colorSchemeOptions';
import { readColorOptions } from './color/readColorOptions';
import { DEFAULT_PROPS } from './defaultProps';
import type { Material3ThemeOptions } from './material3.types';
import { material3FocusRing, material3Shadows, material3Shape, material3Transitions } from './scales';
import { material3Skin } from './skin/material3Skin';
import { material3Typography } from './typography';

/** Variables are on by default, under the attribute that `setMode` and `InitColorSchemeScript` write. */
const variableOptions = (given: ThemeOptions['cssVariables'] = true): ThemeOptions['cssVariables'] =>
  given && { colorSchemeSelector: SCHEME_CONFIG.attribute, ...(given === true ? {} : given) };

/** Makes a Material 3 theme from a seed colour. Ordinary theme options and further arguments are as in `createTheme`. */
export function createMaterial3Theme(options: Material3ThemeOptions, ...additions: object[]): Theme {
  const colors = readColorOptions(options);
  const {
    seed: _seed,
    contrastLevel: _level,
    variant: _variant,
    extraColors: _extras,
    roles: _roles,
    ...given
  } = options;
  const cssVariables = variableOptions(given.cssVariables);
  return createTheme(
    {
      ...given,
      ...colorSchemeOptions(colors, { ...given, cssVariables }),
      components: deepMerge(DEFAULT_PROPS, given.components),
      cssVariables,
      focusVisible: material3FocusRing(given.focusVisible),
      mixins: { toolbar: { minHeight: 64 }, ...given.mixins },
      palette: undefined,
      shadows: given.shadows ?? material3Shadows(),
      shape: material3Shape(given.shape),
      transitions: material3Transitions(given.transitions),
      typography: material3Typography(given.typography),
    },
    { unstable_skin: material3Skin },
    ...additions,
  );
}
