import { tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';

/** The token for a `color` prop that is a name such as `primary` or `textSecondary`, and not a value for `sx`. */
export function namedTextColor(theme: Theme, color: unknown): string | undefined {
  if (typeof color !== 'string') return undefined;
  const palette = tokensOf(theme).palette as unknown as Record<string, Record<string, unknown> | undefined>;
  const token =
    palette[color]?.main ??
    (color.startsWith('text') && palette.text?.[color.charAt(4).toLowerCase() + color.slice(5)]);
  return typeof token === 'string' ? token : undefined;
}
