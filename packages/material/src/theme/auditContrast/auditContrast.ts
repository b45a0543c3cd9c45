import type { Theme } from '../theme.types';
import { contrastOf } from './measure';
import { GRAPHIC, PAGES, pairsOf, type Pair } from './pairs';

export interface ContrastFailure {
  /** The colour scheme, or the palette's mode if the theme has no schemes. */
  scheme: string;
  /** The path of the text's or icon's colour in the palette, such as `warning.contrastText`. */
  foreground: string;
  /** The path of the colour behind it. */
  background: string;
  /** The ratio, rounded down to two decimals. It is null where only a browser could work a colour out. */
  ratio: number | null;
  /** The ratio that WCAG 2 asks for at level AA: 4.5 for text, and 3 for icons and outlines. */
  required: number;
  /** All of the above, with the two colours, as one line. */
  message: string;
}

type Colors = Record<string, unknown>;

/** What shows through a translucent page: the browser's own canvas. */
const CANVAS = { light: '#fff', dark: '#121212' };

function colorAt(colors: Colors, path: string): string | undefined {
  const value = path.split('.').reduce<unknown>((group, key) => (group as Colors | undefined)?.[key], colors);
  return typeof value === 'string' ? value : undefined;
}

function judge(scheme: string, colors: Colors, [foreground, background, required]: Pair): ContrastFailure[] {
  const [front, back] = [colorAt(colors, foreground), colorAt(colors, background)];
  if (!front || !back) return [];
  const page = background === PAGES[0] ? [] : [colorAt(colors, PAGES[0]) ?? 'transparent'];
  const exact = contrastOf([CANVAS[colors.mode === 'dark' ? 'dark' : 'light'], ...page, back, front]);
  if (exact !== null && exact >= required) return [];

  const ratio = exact && Math.floor(exact * 100) / 100;
  const verdict = ratio ? `is ${ratio}:1` : 'cannot be measured outside a browser';
  const message = `${scheme}: ${foreground} (${front}) on ${background} (${back}) ${verdict}, and needs ${required}:1.`;
  return [{ scheme, foreground, background, ratio, required, message }];
}

/** The pairs of a theme's colours that fall short of WCAG AA, in every colour scheme. */
export function auditContrast(
  theme: Pick<Theme, 'focusVisible' | 'palette' | 'unstable_focusRing'>,
): ContrastFailure[] {
  if (!theme?.palette?.text || !theme.palette.background || !theme.palette.action) {
    throw new TypeError(
      'Lamella: auditContrast needs a finished theme. Pass the result of createTheme(), not its options.',
    );
  }
  const { colorSchemes } = theme as { colorSchemes?: Record<string, { palette: object }> };
  const ring = theme.focusVisible ? theme.focusVisible.outlineColor : undefined;
  // A ring in the primary colour is covered by that colour's own pairs. A transparent one leaves the job to a shadow.
  const ownRing = ring !== theme.unstable_focusRing?.color &&
    ring !== 'transparent' && { focusVisible: { outlineColor: ring } };

  return Object.entries(colorSchemes ?? { [theme.palette.mode]: theme }).flatMap(([scheme, { palette }]) => {
    const colors = { ...palette, ...ownRing };
    const ringPairs = PAGES.map((page): Pair => ['focusVisible.outlineColor', page, GRAPHIC]);
    return [...pairsOf(colors), ...ringPairs].flatMap((pair) => judge(scheme, colors, pair));
  });
}
