import { createTheme, type Theme } from '@lamella/material/styles';
import { range } from './items';

let themes: Theme[] = [];

export const Scene = (): null => null;

export function act(): void {
  themes = range(100).map((index) => {
    const palette = { primary: { main: `rgb(${index}, 90, 160)` } };
    return createTheme(
      index % 4 === 0 ? { cssVariables: true, colorSchemes: { light: { palette }, dark: true } } : { palette },
    );
  });
}

export const content = (): string => themes.map(({ palette }) => palette.primary.dark).join();
