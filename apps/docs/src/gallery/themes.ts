import { createTheme, type Direction, type Theme } from '@lamella/material/styles';

/** What the page asks of every theme. */
export interface ThemeSettings {
  direction: Direction;
}

interface GalleryTheme {
  label: string;
  /** Makes a theme that has a light and a dark scheme. */
  create: (settings: ThemeSettings) => Theme;
}

/** The themes that the gallery offers, by their name in its address. The first is the default. */
export const THEMES = {
  default: { label: 'Default', create: (settings) => createTheme({ ...settings, colorSchemes: { dark: true } }) },
} satisfies Record<string, GalleryTheme>;
