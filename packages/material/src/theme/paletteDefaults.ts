import { blue, common, green, lightBlue, orange, purple, red } from '@lamella/tokens';
import type { Color, PaletteColorName, SimplePaletteColorOptions, TypeAction } from './palette.types';

/** The built-in colours, for a recipe's `values`. */
export const PALETTE_COLORS = [
  'primary',
  'secondary',
  'error',
  'info',
  'success',
  'warning',
] as const satisfies PaletteColorName[];

const shades = (ramp: Color, main: keyof Color, light: keyof Color, dark: keyof Color): SimplePaletteColorOptions => ({
  main: ramp[main],
  light: ramp[light],
  dark: ramp[dark],
});
const black = (opacity: number): string => `rgba(0, 0, 0, ${opacity})`;
const white = (opacity: number): string => `rgba(255, 255, 255, ${opacity})`;

function actions(ink: typeof black, active: string, hover: number, disabled: number, activated: number): TypeAction {
  return {
    active,
    hover: ink(hover),
    hoverOpacity: hover,
    selected: ink(hover * 2),
    selectedOpacity: hover * 2,
    disabled: ink(disabled),
    disabledBackground: ink(0.12),
    disabledOpacity: 0.38,
    focus: ink(0.12),
    focusOpacity: 0.12,
    activatedOpacity: activated,
  };
}

export const PALETTE_DEFAULTS = {
  light: {
    colors: {
      primary: shades(blue, 700, 400, 800),
      secondary: shades(purple, 500, 300, 700),
      error: shades(red, 700, 400, 800),
      // No shade of the ramp is both orange and dark enough for white text.
      warning: { main: '#ed6c02', light: orange[500], dark: orange[900] },
      info: shades(lightBlue, 700, 500, 900),
      success: shades(green, 800, 500, 900),
    },
    surfaces: {
      text: { primary: black(0.87), secondary: black(0.6), disabled: black(0.38) },
      divider: black(0.12),
      background: { paper: common.white, default: common.white },
      action: actions(black, black(0.54), 0.04, 0.26, 0.12),
    },
  },
  dark: {
    colors: {
      primary: shades(blue, 200, 50, 400),
      secondary: shades(purple, 200, 50, 400),
      error: shades(red, 500, 300, 700),
      warning: shades(orange, 400, 300, 700),
      info: shades(lightBlue, 400, 300, 700),
      success: shades(green, 400, 300, 700),
    },
    surfaces: {
      text: { primary: common.white, secondary: white(0.7), disabled: white(0.5), icon: white(0.5) },
      divider: white(0.12),
      background: { paper: '#121212', default: '#121212' },
      action: actions(white, common.white, 0.08, 0.3, 0.24),
    },
  },
};
