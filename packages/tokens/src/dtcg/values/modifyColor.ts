import { refuse } from '../errors';
import { tableOf, type Json, type JsonObject } from '../json';
import { channelsOf, clamp, formatRgb, readColor } from './color';
import { TO_SRGB, toHsl, toLch, type Triple } from './colorSpaces';
import { readNumber } from './measures';

interface Space {
  from: (rgb: Triple) => Triple;
  back: (components: Triple) => Triple;
  /** The components that lightening (1) or darkening (0) moves a colour towards. */
  end: (components: Triple, lightness: number) => Triple;
  /** Where the hue stands. Saturation or chroma is always second. */
  hue?: number;
}

const SRGB: Space = { from: (rgb) => rgb, back: (rgb) => rgb, end: (_, to) => [to, to, to] };
const SPACES = tableOf<Space>({
  srgb: SRGB,
  p3: SRGB,
  hsl: { from: toHsl, back: TO_SRGB.hsl!, end: ([hue, saturation], to) => [hue, saturation, to * 100], hue: 0 },
  lch: { from: toLch, back: TO_SRGB.lch!, end: ([, , hue], to) => [to * 100, 0, hue], hue: 2 },
});

function blend(space: Space, from: Triple, to: Triple, amount: number): Triple {
  const blended = from.map((start, index) => {
    if (index !== space.hue) return start + (to[index] - start) * amount;
    // A grey has no hue to move from or to. Other hues take the shorter way round.
    if (from[1] < 0.02) return to[index];
    return to[1] < 0.02 ? start : start + (((to[index] - start + 900) % 360) - 180) * amount;
  });
  return space.back(blended as Triple);
}

/** Applies a colour modifier of Tokens Studio. */
export function modifyColor(
  value: Json,
  { type, value: share = null, space: name = 'srgb', color }: JsonObject,
): string {
  const [rgb, alpha] = channelsOf(readColor(value));
  const amount = clamp(readNumber(share));
  if (type === 'alpha') return formatRgb(rgb, amount);
  const space =
    (typeof name === 'string' && SPACES[name]) || refuse(name, "a modifier's space", 'srgb, hsl, lch or p3');
  const from = space.from(rgb);
  if (type === 'mix') {
    const [other, otherAlpha] = channelsOf(readColor(color ?? null));
    return formatRgb(blend(space, from, space.from(other), amount), alpha + (otherAlpha - alpha) * amount);
  }
  if (type !== 'lighten' && type !== 'darken') refuse(type, 'a colour modifier', 'lighten, darken, mix or alpha');
  return formatRgb(blend(space, from, space.end(from, type === 'lighten' ? 1 : 0), amount), alpha);
}
