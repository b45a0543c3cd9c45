export {
  alpha,
  blend,
  colorChannel,
  darken,
  decomposeColor,
  emphasize,
  getContrastRatio,
  getLuminance,
  hexToRgb,
  hslToRgb,
  lighten,
  recomposeColor,
  rgbToHex,
} from '@lamella/tokens';
export type { ColorFormat, ColorObject } from '@lamella/tokens';
export * from './safeColors';
