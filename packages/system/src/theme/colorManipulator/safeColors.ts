import { alpha, colorChannel, darken, emphasize, lighten } from '@lamella/tokens';

/** The changed colour, or the colour itself if it cannot be read, as with `var(--brand)`. */
function orUnchanged(color: string, warning: string | undefined, change: () => string): string {
  try {
    return change();
  } catch {
    if (process.env.NODE_ENV !== 'production' && warning) console.warn(warning);
    return color;
  }
}

export const private_safeAlpha = (color: string, value: number, warning?: string): string =>
  orUnchanged(color, warning, () => alpha(color, value));

export const private_safeColorChannel = (color: string, warning?: string): string =>
  orUnchanged(color, warning, () => colorChannel(color));

export const private_safeDarken = (color: string, coefficient: number, warning?: string): string =>
  orUnchanged(color, warning, () => darken(color, coefficient));

export const private_safeEmphasize = (color: string, coefficient?: number, warning?: string): string =>
  orUnchanged(color, warning, () => emphasize(color, coefficient));

export const private_safeLighten = (color: string, coefficient: number, warning?: string): string =>
  orUnchanged(color, warning, () => lighten(color, coefficient));
