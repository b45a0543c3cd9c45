import type { CSSObject } from '@lamella/system';
import { paletteColor, tokensOf } from '../engine/recipe';
import type { Theme } from '../theme/theme.types';

// Icons also turn up under other libraries' themes, so these ask for no part of the theme that may be missing.

export const ICON_COLORS = [
  'primary',
  'secondary',
  'error',
  'info',
  'success',
  'warning',
  'action',
  'disabled',
] as const;
export const ICON_SIZES = ['inherit', 'small', 'medium', 'large'] as const;

/** The variant for an icon's `color`. */
export function iconColor(theme: Theme, name: string): CSSObject | undefined {
  const { palette } = tokensOf(theme);
  if (!palette || name === 'inherit') return undefined;
  if (name === 'action') return { color: palette.action?.active };
  return { color: name === 'disabled' ? palette.action?.disabled : paletteColor(theme, name)?.main };
}

/** The variant for an icon's `fontSize`, from its sizes in pixels. */
export const iconSize =
  (pixels: Record<string, number | undefined>) =>
  ({ typography }: Theme, name: string): CSSObject | undefined => {
    if (name === 'inherit') return { fontSize: 'inherit' };
    const size = pixels[name];
    return size ? { fontSize: typography?.pxToRem?.(size) ?? `${size / 16}rem` } : undefined;
  };
