// The keys of `sx` as style functions. Nothing else imports this file, so only the apps that use it bundle it.
import { defaultSxConfig, type SystemPropName } from '../sx/sxConfig';
import { propertyCss } from '../sx/sxToCss';
import type { TransformFunction } from '../sx/types';
import { compose, style, type PropsFor, type SimpleStyleFunction } from './style/style';

const functions = Object.fromEntries(
  Object.entries(defaultSxConfig).map(([prop, record]) => [prop, style({ prop, ...record })]),
) as unknown as { [Name in SystemPropName]: SimpleStyleFunction<Name> };

const group = <const Name extends SystemPropName>(names: readonly Name[]): SimpleStyleFunction<Name> =>
  compose(...names.map((name) => functions[name])) as never;

const keysLike = <Name extends SystemPropName>(pattern: RegExp): Name[] =>
  Object.keys(defaultSxConfig).filter((name) => pattern.test(name)) as Name[];

type Named<Pattern extends string> = Extract<SystemPropName, Pattern>;
type Side = '' | 't' | 'r' | 'b' | 'l' | 'x' | 'y';

// prettier-ignore
export const {
  alignContent, alignItems, alignSelf, backgroundColor, bgcolor, border, borderBottom, borderBottomColor, borderColor,
  borderLeft, borderLeftColor, borderRadius, borderRight, borderRightColor, borderTop, borderTopColor, bottom,
  boxShadow: shadows, boxSizing, color, columnGap, flex, flexBasis, flexDirection, flexGrow, flexShrink, flexWrap,
  fontFamily, fontSize, fontStyle, fontWeight, gap, gridArea, gridAutoColumns, gridAutoFlow, gridAutoRows, gridColumn,
  gridRow, gridTemplateAreas, gridTemplateColumns, gridTemplateRows, height, justifyContent, justifyItems, justifySelf,
  left, letterSpacing, lineHeight, maxHeight, maxWidth, minHeight, minWidth, order, outline, outlineColor, position,
  right, rowGap, textAlign, textTransform, top, typography: typographyVariant, width, zIndex,
} = functions;
export const { display: displayRaw, displayPrint, overflow, textOverflow, visibility, whiteSpace } = functions;

const sizeAs = (cssProperty: 'width' | 'height'): SimpleStyleFunction<'size'> =>
  style({ ...defaultSxConfig[cssProperty], prop: 'size', cssProperty });
export const sizeWidth = sizeAs('width');
export const sizeHeight = sizeAs('height');

export const marginKeys = keysLike<Named<`m${Side}` | `margin${string}`>>(/^(m.?$|margin)/);
export const paddingKeys = keysLike<Named<`p${Side}` | `padding${string}`>>(/^(p.?$|padding)/);

export const margin = group(marginKeys);
export const padding = group(paddingKeys);
export const spacing = group([...marginKeys, ...paddingKeys]);
export const borders = group(keysLike<Named<`${'border' | 'outline'}${string}`>>(/^(border|outline)/));
export const display = group(['displayPrint', 'display', 'overflow', 'textOverflow', 'visibility', 'whiteSpace']);
export const flexbox = group(
  keysLike<Named<`${'flex' | 'align' | 'justify' | 'order'}${string}`>>(/^(flex|align|justify|order)/),
);
export const grid = group(keysLike<Named<`grid${string}` | 'gap' | `${string}Gap`>>(/^grid|gap$/i));
export const palette = group(['color', 'bgcolor', 'backgroundColor']);
export const positions = group(['position', 'zIndex', 'top', 'right', 'bottom', 'left']);
export const sizing = group(['width', 'maxWidth', 'minWidth', 'height', 'maxHeight', 'minHeight', 'boxSizing']);
// prettier-ignore
export const typography = group([
  'typography', 'fontFamily', 'fontSize', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight', 'textAlign',
  'textTransform',
]);

export type BordersProps = PropsFor<typeof borders>;
export type CssGridProps = PropsFor<typeof grid>;
export type DisplayProps = PropsFor<typeof display>;
export type FlexboxProps = PropsFor<typeof flexbox>;
export type MarginProps = PropsFor<typeof margin>;
export type PaddingProps = PropsFor<typeof padding>;
export type PaletteProps = PropsFor<typeof palette>;
export type PositionsProps = PropsFor<typeof positions>;
export type ShadowsProps = PropsFor<typeof shadows>;
export type SizingProps = PropsFor<typeof sizing>;
export type SpacingProps = PropsFor<typeof spacing>;
export type TypographyProps = PropsFor<typeof typography>;

/** Keeps `grey` the CSS colour, although the palette has a group of that name. */
export const paletteTransform = ((found, given) => (given === 'grey' ? given : found)) as TransformFunction;

/** The CSS for one key of `sx` and its value. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps spread the result into any style type
export function unstable_getThemeValue(name: string, value: unknown, theme: object): any {
  return Object.hasOwn(defaultSxConfig, name)
    ? propertyCss(name, value, theme, defaultSxConfig[name])
    : { [name]: value };
}
