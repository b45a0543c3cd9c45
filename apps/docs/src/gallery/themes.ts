import { createMaterial3Theme } from '@lamella/material/material3';
import { createTheme, type Theme, type ThemeOptions } from '@lamella/material/styles';

/** What the page and the tests ask of every theme. */
export type ThemeSettings = Pick<ThemeOptions, 'direction' | 'focusVisible' | 'motion'>;

interface GalleryTheme {
  label: string;
  /** Makes a theme that has a light and a dark scheme. */
  create: (settings: ThemeSettings) => Theme;
}

/** The themes that the gallery offers, by their name in its address. The first is the default. */
export const THEMES = {
  default: { label: 'Default', create: (settings) => createTheme({ ...settings, colorSchemes: { dark: true } }) },
  material3: { label: 'Material 3', create: (settings) => createMaterial3Theme({ ...settings, seed: '#6750a4' }) },
} satisfies Record<string, GalleryTheme>;
