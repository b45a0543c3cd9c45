import { unstable_deepMerge as deepMerge, unstable_isPlainObject as isPlainObject } from '@lamella/system';
import { getOverlayAlpha, parseColor, toRgb } from '@lamella/tokens';
import { createPalette } from '../createPalette';
import type { Palette } from '../palette.types';
import type { PaletteContext } from '../paletteBase';
import { componentColors, type VariableContext } from './componentColors';
import type { ColorSystem, ColorSystemOptions } from './schemes.types';

type Tree = Record<string, unknown>;

const OPACITY = {
  light: { inputPlaceholder: 0.42, inputUnderline: 0.42, switchTrackDisabled: 0.12, switchTrack: 0.38 },
  dark: { inputPlaceholder: 0.5, inputUnderline: 0.7, switchTrackDisabled: 0.2, switchTrack: 0.3 },
};

const TONES = ['main', 'light', 'dark', 'contrastText'];
const CHANNEL_KEYS: Record<string, string[] | undefined> = {
  common: ['background', 'onBackground'],
  text: ['primary', 'secondary'],
  background: ['default', 'paper'],
  action: ['active', 'selected'],
};

function darkOverlays(): string[] {
  return Array.from({ length: 25 }, (_, elevation) => {
    const white = `rgba(255 255 255 / ${getOverlayAlpha(elevation)})`;
    return elevation === 0 ? 'none' : `linear-gradient(${white}, ${white})`;
  });
}

/** Completes one colour scheme's palette, opacities and overlays. */
export function createColorScheme(options: ColorSystemOptions & PaletteContext): ColorSystem {
  const { colorSpace, path, ...scheme } = options;
  const palette = createPalette(scheme.palette, { colorSpace, path });
  const overlays = scheme.overlays ?? (palette.mode === 'dark' ? darkOverlays() : []);
  return { ...scheme, palette, opacity: { ...OPACITY[palette.mode], ...scheme.opacity }, overlays } as ColorSystem;
}

/** Of a colour that only the browser can read, the browser takes the channels too: `rgba(from red r g b / 0.5)`. */
const channelsOf = (color: string): string =>
  parseColor(color) ? toRgb(color).values.slice(0, 3).join(' ') : `from ${color} r g b`;

function channelTokens(group: Tree, keys: string[]): Tree {
  const colors = keys.filter((key) => typeof group[key] === 'string');
  return Object.fromEntries(colors.map((key) => [`${key}Channel`, channelsOf(group[key] as string)]));
}

function derivedTokens(palette: Palette, context: VariableContext): Tree {
  const [background, onBackground] = palette.mode === 'light' ? ['#fff', '#000'] : ['#000', '#fff'];
  const common = { background, onBackground };
  const groups: Tree = { ...palette, common: { ...common, ...palette.common } };
  const channels = Object.entries(groups).flatMap(([name, group]) =>
    isPlainObject(group) ? [[name, channelTokens(group, [...TONES, ...(CHANNEL_KEYS[name] ?? [])])]] : [],
  );
  return deepMerge(
    { common },
    componentColors(palette, context),
    !context.colorSpace && { ...Object.fromEntries(channels), ...channelTokens(groups, ['divider']) },
  );
}

/** The palette with channel tokens and component colours. Those that it already has are kept. */
export function withDerivedTokens(palette: Palette, context: VariableContext): ColorSystem['palette'] {
  return deepMerge(palette, derivedTokens(palette, context), palette);
}

function subtract(tree: Tree, derived: Tree): Tree {
  const kept = Object.entries(tree).filter(([key, value]) => value !== derived[key]);
  return Object.fromEntries(
    kept.map(([key, value]) => [
      key,
      isPlainObject(value) && isPlainObject(derived[key]) ? subtract(value, derived[key]) : value,
    ]),
  );
}

/** Takes off a palette the tokens that were derived from `source`, so that they can follow changes made since. */
export function withoutDerivedTokens(palette: Palette, context: VariableContext, source = palette): Palette {
  return subtract(palette as unknown as Tree, derivedTokens(source, context)) as unknown as Palette;
}
