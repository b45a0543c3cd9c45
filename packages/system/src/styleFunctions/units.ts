import { spacing as defaultUnit } from '@lamella/tokens';
import { scaleOf } from '../theme/createTheme/spacing';
import { getPath } from './style/style';

export type SpacingValueType = string | number | null | undefined;

type Transformer = (value: SpacingValueType) => SpacingValueType;

/** A function unit is its own transformer, and a number gives numbers. */
type TransformerOf<Unit> = Unit extends (...factors: never[]) => unknown
  ? Unit
  : (value: SpacingValueType) => Unit extends number ? number : number | string;

/** The function that turns numbers into multiples of the unit at a theme path. Strings pass through. */
export function createUnaryUnit<Unit>(
  theme: { spacing: Unit },
  themeKey: string,
  defaultValue: Unit,
  _propName?: string,
): TransformerOf<Unit> {
  const own = getPath(theme, themeKey, false);
  if (typeof own === 'function') return own as TransformerOf<Unit>;
  const scale = scaleOf(getPath(theme, themeKey) ?? defaultValue);
  return ((value: SpacingValueType) => getValue(scale as Transformer, value)) as TransformerOf<Unit>;
}

/** The function that turns numbers into multiples of the theme's spacing unit. */
export const createUnarySpacing = <Unit>(theme: { spacing: Unit }): TransformerOf<Unit> =>
  createUnaryUnit(theme, 'spacing', defaultUnit as Unit);

/** Transforms a number, and leaves any other value alone. */
export const getValue = (transformer: Transformer, value: SpacingValueType): SpacingValueType =>
  typeof value === 'number' ? transformer(value) : value;

/** The function that gives each of these CSS properties the same transformed value. */
export const getStyleFromPropValue =
  (properties: readonly string[], transformer: Transformer) =>
  (value: SpacingValueType): Record<string, SpacingValueType> =>
    Object.fromEntries(properties.map((property) => [property, getValue(transformer, value)]));
