import { createTheme, type Theme, type ThemeOptions } from '@lamella/material/styles';
import { range } from './items';

/** The parts of a scene that makes 100 themes, each from a primary colour of its own. */
export function themeCalls(optionsOf: (palette: ThemeOptions['palette']) => ThemeOptions): {
  Scene: () => null;
  act: () => void;
  content: () => string;
} {
  let themes: Theme[] = [];
  return {
    Scene: () => null,
    act() {
      themes = range(100).map((index) => createTheme(optionsOf({ primary: { main: `rgb(${index}, 90, 160)` } })));
    },
    content: () => themes.map(({ palette }) => palette.primary.dark).join(),
  };
}
