import * as dtcg from '@lamella/tokens/dtcg';
import type { Json, ResolvedToken } from '@lamella/tokens/dtcg';
import { PALETTE_COLORS } from '../theme/paletteDefaults';
import type { Tree } from './tree';

/** Converts between one sort of theme value and a token's value. */
export interface Codec {
  /** The DTCG type. */
  type: string;
  read: (value: Json) => unknown;
  /** Gives undefined for a value that this type cannot hold. */
  write: (value: unknown) => Json | undefined;
}

const ifNumber =
  (write: (value: number) => Json | undefined) =>
  (value: unknown): Json | undefined =>
    typeof value === 'number' ? write(value) : undefined;

function writeTypography(style: unknown): Json | undefined {
  const parts = dtcg.isJsonObject(style) ? dtcg.writeTypography(style) : {};
  return Object.keys(parts).length > 0 ? parts : undefined;
}

export const CODECS = {
  color: {
    type: 'color',
    read: dtcg.readColor,
    write: (value) => (typeof value === 'string' ? dtcg.writeColor(value) : undefined),
  },
  number: { type: 'number', read: dtcg.readNumber, write: ifNumber((value) => value) },
  length: { type: 'dimension', read: dtcg.readLength, write: dtcg.writeDimension },
  size: { type: 'dimension', read: dtcg.readSize, write: dtcg.writeDimension },
  pixels: { type: 'dimension', read: dtcg.readPixels, write: ifNumber((value) => `${value}px`) },
  ems: {
    type: 'dimension',
    read: (value) => dtcg.readPixels(value) / dtcg.REM,
    write: ifNumber((value) => `${value}rem`),
  },
  duration: {
    type: 'duration',
    read: dtcg.readDuration,
    write: ifNumber((value) => (value < 0 ? undefined : `${value}ms`)),
  },
  easing: { type: 'cubicBezier', read: dtcg.readEasing, write: dtcg.writeEasing },
  shadow: { type: 'shadow', read: dtcg.readShadow, write: dtcg.writeShadow },
  fontFamily: { type: 'fontFamily', read: dtcg.readFontFamily, write: dtcg.writeFontFamily },
  fontWeight: { type: 'fontWeight', read: dtcg.readFontWeight, write: dtcg.toFontWeight },
  typography: { type: 'typography', read: dtcg.readTypography, write: writeTypography },
} satisfies Record<string, Codec>;

const PLACES: Array<[RegExp, Codec]> = [
  [RegExp(`^palette/((${PALETTE_COLORS.join('|')})/(main|light|dark|contrastText)|divider)$`), CODECS.color],
  [/^palette\/(text\/(primary|secondary|disabled)|background\/(default|paper))$/, CODECS.color],
  [/^(palette\/action\/\w+Opacity|zIndex\/[^/]+)$/, CODECS.number],
  [/^(spacing(\/\d+)?|shape\/borderRadius)$/, CODECS.size],
  [/^(typography\/(fontSize|htmlFontSize)|breakpoints\/values\/[^/]+)$/, CODECS.pixels],
  [/^typography\/fontFamily$/, CODECS.fontFamily],
  [/^typography\/fontWeight\w+$/, CODECS.fontWeight],
  [/^shadows\/\d+$/, CODECS.shadow],
  [/^transitions\/duration\/[^/]+$/, CODECS.duration],
  [/^transitions\/easing\/[^/]+$/, CODECS.easing],
];

/** The path as it is within its colour scheme, if it is in one. */
export const inScheme = (path: string[]): string[] => (path[0] === 'colorSchemes' ? path.slice(2) : path);

/** The codec that a built-in place in these theme options asks for. */
export function codecAt(path: string[], options: Tree = {}): Codec | undefined {
  const isInEms = path[0] === 'breakpoints' && /em$/.test(String((options.breakpoints as Tree | undefined)?.unit));
  const place = inScheme(path).join('/');
  const codec = PLACES.find(([pattern]) => pattern.test(place))?.[1];
  return codec && isInEms ? CODECS.ems : codec;
}

/** The codec for a token at a place of the user's own. */
export function codecOfType(type: string | undefined, path: string[]): Codec | undefined {
  if (type === 'dimension') return path[0] === 'shape' ? CODECS.size : CODECS.length;
  return Object.values<Codec>(CODECS).find((codec) => codec.type === type);
}

/** Reads a token for a place in the theme, or throws an error that names both. */
export function readToken(
  { token, type, value }: ResolvedToken,
  codec: Pick<Codec, 'type' | 'read'>,
  path: string[],
): unknown {
  if (!dtcg.fitsKind(type, dtcg.kindOf(codec.type))) {
    dtcg.fail(token, `Its type is ${type}, but the theme's ${path.join('.')} needs a ${codec.type}.`);
  }
  return dtcg.readAt(token, () => codec.read(value));
}
