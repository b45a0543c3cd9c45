import { toRgb } from '../../color/convert';
import { tableOf } from '../json';

export type Triple = [number, number, number];

const each = (triple: Triple, change: (value: number, index: number) => number): Triple => triple.map(change) as Triple;
const transform = (matrix: Triple[], [x, y, z]: Triple): Triple =>
  matrix.map(([a, b, c]) => a * x + b * y + c * z) as Triple;

// The constants are those of CSS Color 4. "Linear" is sRGB without its transfer curve.
const D65_TO_LINEAR: Triple[] = [
  [3.2409699, -1.5373832, -0.4986108],
  [-0.9692436, 1.8759675, 0.0415551],
  [0.0556301, -0.203977, 1.0569715],
];
const D50_TO_LINEAR: Triple[] = [
  [3.134136, -1.617386, -0.4906622],
  [-0.9787955, 1.9162544, 0.0334429],
  [0.0719554, -0.2289768, 1.405386],
];
const LINEAR_TO_D50: Triple[] = [
  [0.4360657, 0.3851515, 0.1430784],
  [0.2224932, 0.716887, 0.0606198],
  [0.0139239, 0.0970813, 0.7140994],
];
const P3_TO_LINEAR: Triple[] = [
  [1.2249402, -0.2249402, 0],
  [-0.042057, 1.042057, 0],
  [-0.0196376, -0.078636, 1.0982736],
];
const OKLAB_TO_CONES: Triple[] = [
  [1, 0.3963378, 0.2158038],
  [1, -0.1055613, -0.0638542],
  [1, -0.0894842, -1.2914855],
];
const CONES_TO_LINEAR: Triple[] = [
  [4.0767417, -3.3077116, 0.2309699],
  [-1.268438, 2.6097574, -0.3413194],
  [-0.0041961, -0.7034186, 1.7076147],
];
const D50_WHITE = [0.9642957, 1, 0.8251046];
const LAB_KNEE = 6 / 29;

const toLinear = (rgb: Triple): Triple => each(rgb, (v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));
const fromLinear = (rgb: Triple): Triple =>
  each(rgb, (v) => (v <= 0.0031308 ? v * 12.92 : 1.055 * v ** (1 / 2.4) - 0.055));

function fromPolar([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180;
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)];
}

function fromLab([lightness, a, b]: Triple): Triple {
  const y = (lightness + 16) / 116;
  const expand = (v: number): number => (v > LAB_KNEE ? v ** 3 : 3 * LAB_KNEE ** 2 * (v - 4 / 29));
  const xyz = each([y + a / 500, y, y - b / 200], (v, index) => expand(v) * D50_WHITE[index]);
  return fromLinear(transform(D50_TO_LINEAR, xyz));
}

function fromOklab(lab: Triple): Triple {
  const cones = each(transform(OKLAB_TO_CONES, lab), (v) => v ** 3);
  return fromLinear(transform(CONES_TO_LINEAR, cones));
}

const fromHsl = (hsl: Triple): Triple => each(toRgb({ type: 'hsl', values: hsl }).values as Triple, (v) => v / 255);

function fromHwb([hue, white, black]: Triple): Triple {
  const whole = Math.max(100, white + black);
  return each(fromHsl([hue, 100, 50]), (v) => (v * (whole - white - black) + white) / whole);
}

/** By colour space, the conversion of its components to sRGB from 0 to 1. A vivid colour can fall outside that. */
export const TO_SRGB = tableOf<(components: Triple) => Triple>({
  srgb: (rgb) => rgb,
  'srgb-linear': fromLinear,
  'display-p3': (rgb) => fromLinear(transform(P3_TO_LINEAR, toLinear(rgb))),
  hsl: fromHsl,
  hwb: fromHwb,
  lab: fromLab,
  lch: (lch) => fromLab(fromPolar(lch)),
  oklab: fromOklab,
  oklch: (lch) => fromOklab(fromPolar(lch)),
  'xyz-d50': (xyz) => fromLinear(transform(D50_TO_LINEAR, xyz)),
  'xyz-d65': (xyz) => fromLinear(transform(D65_TO_LINEAR, xyz)),
});

export function toLch(rgb: Triple): Triple {
  const compress = (v: number): number => (v > LAB_KNEE ** 3 ? Math.cbrt(v) : v / (3 * LAB_KNEE ** 2) + 4 / 29);
  const [x, y, z] = each(transform(LINEAR_TO_D50, toLinear(rgb)), (v, index) => compress(v / D50_WHITE[index]));
  const [a, b] = [500 * (x - y), 200 * (y - z)];
  return [116 * y - 16, Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI];
}

export function toHsl([red, green, blue]: Triple): Triple {
  const [high, low] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const chroma = high - low;
  if (chroma === 0) return [0, 0, high * 100];
  const sector =
    high === red ? (green - blue) / chroma : high === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  return [sector * 60, (100 * chroma) / (1 - Math.abs(high + low - 1)), (high + low) * 50];
}
