export { palette as default, backgroundColor, bgcolor, color, paletteTransform, type PaletteProps } from '../builtIn';
