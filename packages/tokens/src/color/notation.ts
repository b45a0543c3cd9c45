export type ColorFormat = 'rgb' | 'rgba' | 'hsl' | 'hsla' | 'color';

export interface ColorObject {
  /** The CSS function that writes the colour. */
  type: ColorFormat;
  /** Three channels, then the opacity if the colour has one. */
  values: [number, number, number] | [number, number, number, number];
  /** The colour space of a `color()` value. */
  colorSpace?: 'srgb' | 'display-p3' | 'a98-rgb' | 'prophoto-rgb' | 'rec-2020' | 'rec2020' | undefined;
}

/** The notations that the colour maths reads, as error messages list them. */
export const COLOR_FORMS = '#rgb, #rrggbb (either with alpha), rgb(), rgba(), hsl(), hsla() or color()';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl|color)a?\(([^()]*)\)$/;
const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/;
const SPACES = /^(srgb|display-p3|a98-rgb|prophoto-rgb|rec-?2020)$/;

type Units = Record<string, number | undefined>;
const FRACTION: Units = { '': 1, '%': 0.01 };
const BYTE: Units = { '': 1, '%': 2.55 };
const PERCENT: Units = { '': 1, '%': 1 };
const ANGLE: Units = { '': 1, deg: 1, grad: 0.9, turn: 360, rad: 180 / Math.PI };
const CHANNEL_UNITS = {
  rgb: [BYTE, BYTE, BYTE],
  hsl: [ANGLE, PERCENT, PERCENT],
  color: [FRACTION, FRACTION, FRACTION],
};

function readQuantity(text: string, units: Units): number {
  if (text === 'none') return 0;
  const [, amount, unit] = QUANTITY.exec(text) ?? [];
  const scale = units[unit] ?? NaN;
  // Rounding keeps 100% at 255 and 57% at 0.57, which binary fractions would miss.
  return scale === 1 ? Number(amount) : Number((Number(amount) * scale).toPrecision(12));
}

function readHex(digits: string): ColorObject {
  const byte = (at: number): number =>
    digits.length > 4 ? parseInt(digits.slice(at * 2, at * 2 + 2), 16) : parseInt(digits[at], 16) * 17;
  if (digits.length % 3 === 0) return { type: 'rgb', values: [byte(0), byte(1), byte(2)] };
  return { type: 'rgba', values: [byte(0), byte(1), byte(2), Math.round((byte(3) / 255) * 1000) / 1000] };
}

function readFunction(name: keyof typeof CHANNEL_UNITS, body: string): ColorObject | undefined {
  const parts = body.trim().split(/\s*[,/]\s*|\s+/);
  const colorSpace = name === 'color' ? parts.shift() : undefined;
  if (colorSpace !== undefined && !SPACES.test(colorSpace)) return undefined;
  const values = parts.map((part, index) => readQuantity(part, CHANNEL_UNITS[name][index] ?? FRACTION));
  if (values.length < 3 || values.length > 4 || values.some(Number.isNaN)) return undefined;
  if (name === 'color') return { type: name, values, colorSpace } as ColorObject;
  return { type: values.length === 4 ? `${name}a` : name, values } as ColorObject;
}

function read(color: string): ColorObject | undefined {
  const text = color.trim().toLowerCase();
  if (HEX.test(text)) return readHex(text.slice(1));
  const match = FUNCTION.exec(text);
  return match ? readFunction(match[1] as keyof typeof CHANNEL_UNITS, match[2]) : undefined;
}

// Making a theme reads the same few colours hundreds of times.
const recent = new Map<string, ColorObject | undefined>();
const MOST_RECENT = 256;

/** Reads a colour, or returns undefined if it is not in one of `COLOR_FORMS`. */
export function parseColor(color: unknown): ColorObject | undefined {
  if (typeof color !== 'string') return undefined;
  let parsed = recent.get(color);
  if (!parsed) {
    if (recent.size >= MOST_RECENT) recent.clear();
    recent.set(color, (parsed = read(color)));
  }
  // A copy, since callers change what they get.
  return parsed && ({ ...parsed, values: parsed.values.slice() } as ColorObject);
}

/** Splits a colour into its notation and channels. Throws if it cannot be read. */
export function decomposeColor(color: string | ColorObject): ColorObject {
  const parsed = typeof color === 'object' && color?.type ? color : parseColor(color);
  if (!parsed)
    throw new Error(`Lamella: ${JSON.stringify(color)} is not a colour that can be read. Use ${COLOR_FORMS}.`);
  return parsed;
}

/** Writes a decomposed colour as CSS. */
export function recomposeColor({ type, values, colorSpace }: ColorObject): string {
  const [first, second, third, opacity] = values;
  if (type === 'color') {
    return `color(${colorSpace} ${first} ${second} ${third}${opacity === undefined ? '' : ` / ${opacity}`})`;
  }
  const channels = type.startsWith('hsl') ? [first, `${second}%`, `${third}%`] : [first, second, third].map(Math.trunc);
  return `${type}(${channels.join(', ')}${opacity === undefined ? '' : `, ${opacity}`})`;
}
