import { parseColor, toRgb } from '@lamella/tokens';

type Channels = number[];

/** Red, green, blue and opacity, each from 0 to 1. Wide-gamut colours are not read: their channels are not sRGB's. */
function channelsOf(color: string): Channels | undefined {
  const parsed = parseColor(color === 'transparent' ? '#0000' : color);
  if (!parsed || (parsed.colorSpace ?? 'srgb') !== 'srgb') return undefined;
  const [red, green, blue, opacity = 1] = parsed.type === 'color' ? parsed.values : toRgb(parsed).values;
  const scale = parsed.type === 'color' ? 1 : 255;
  return [red / scale, green / scale, blue / scale, opacity];
}

const over = (below: Channels, [red, green, blue, opacity]: Channels): Channels =>
  [red, green, blue].map((channel, index) => channel * opacity + below[index] * (1 - opacity));

// Unlike `getLuminance`, this is not rounded, which would tip pairs that are close to the limit.
function luminanceOf(channels: Channels): number {
  const [red, green, blue] = channels.map((value) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG ratio between the last of these layers and those under it, or null if one that shows cannot be read. */
export function contrastOf(layers: string[]): number | null {
  let shown: Channels | undefined;
  let behind: Channels | undefined;
  for (const layer of layers) {
    const channels = channelsOf(layer);
    behind = shown;
    shown = channels?.[3] === 1 ? channels : channels && shown && over(shown, channels);
  }
  if (!shown || !behind) return null;
  const levels = [shown, behind].map((channels) => luminanceOf(channels) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}
