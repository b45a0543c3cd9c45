import { common } from '@lamella/tokens';
import type { Palette, PaletteColor, PaletteColorName, TypeAction } from './palette.types';

/** The built-in colours, for a recipe's `values`. */
export const PALETTE_COLORS = [
  'primary',
  'secondary',
  'error',
  'info',
  'success',
  'warning',
] as const satisfies PaletteColorName[];

interface ModeDefaults {
  colors: Record<PaletteColorName, Pick<PaletteColor, 'main' | 'light' | 'dark'>>;
  surfaces: Pick<Palette, 'divider' | 'background' | 'action'> & { text: Palette['text'] & { icon?: string } };
}

export const black = (opacity: number): string => `rgba(0, 0, 0, ${opacity})`;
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

// The colours are shades of the ramps, written out so that an app does not ship six whole ramps.
export const lightDefaults = (): ModeDefaults => ({
  colors: {
    primary: { main: '#1976d2', light: '#42a5f5', dark: '#1565c0' },
    secondary: { main: '#9c27b0', light: '#ba68c8', dark: '#7b1fa2' },
    error: { main: '#d32f2f', light: '#ef5350', dark: '#c62828' },
    info: { main: '#0288d1', light: '#03a9f4', dark: '#01579b' },
    success: { main: '#2e7d32', light: '#4caf50', dark: '#1b5e20' },
    // No shade of the ramp is both orange and dark enough for white text.
    warning: { main: '#ed6c02', light: '#ff9800', dark: '#e65100' },
  },
  surfaces: {
    text: { primary: black(0.87), secondary: black(0.6), disabled: black(0.38) },
    divider: black(0.12),
    background: { paper: common.white, default: common.white },
    action: actions(black, black(0.54), 0.04, 0.26, 0.12),
  },
});

export const darkDefaults = (): ModeDefaults => ({
  colors: {
    primary: { main: '#90caf9', light: '#e3f2fd', dark: '#42a5f5' },
    secondary: { main: '#ce93d8', light: '#f3e5f5', dark: '#ab47bc' },
    error: { main: '#f44336', light: '#e57373', dark: '#d32f2f' },
    info: { main: '#29b6f6', light: '#4fc3f7', dark: '#0288d1' },
    success: { main: '#66bb6a', light: '#81c784', dark: '#388e3c' },
    warning: { main: '#ffa726', light: '#ffb74d', dark: '#f57c00' },
  },
  surfaces: {
    text: { primary: common.white, secondary: white(0.7), disabled: white(0.5), icon: white(0.5) },
    divider: white(0.12),
    background: { paper: '#121212', default: '#121212' },
    action: actions(white, common.white, 0.08, 0.3, 0.24),
  },
});
