import type { CSSProperties } from '../../style/types';
import { addCss, orderQueries } from '../../sx/responsive';
import { themeValue } from '../../sx/sxConfig';
import { propertyCss } from '../../sx/sxToCss';
import type { SxConfigRecord, TransformFunction } from '../../sx/types';
import { valueAt, type Dictionary } from '../../utils/objects';

/* eslint-disable @typescript-eslint/no-explicit-any -- apps hand these functions to any `styled`, with any values */
export type StyleFunction<Props> = (props: Props) => any;
export type PropsFor<Of> = Of extends StyleFunction<infer Props> ? Props : never;

interface ReadsProps {
  /** The props that the function reads. */
  filterProps: string[];
}

export type SimpleStyleFunction<Name extends PropertyKey> = StyleFunction<Partial<Record<Name, any>>> & ReadsProps;

export type ComposedStyleFunction<Parts extends Array<StyleFunction<any>>> = StyleFunction<
  Parts extends Array<StyleFunction<infer Props>> ? Props : never
> &
  ReadsProps;

export interface StyleOptions<Name> {
  /** The prop to read. */
  prop: Name;
  /** The CSS property to write, or false if the value is itself a style object. The default is the prop's name. */
  cssProperty?: Name | keyof CSSProperties | false | undefined;
  /** The dotted path of the theme's scale in which values are looked up. */
  themeKey?: string | undefined;
  /** Changes the value after the look-up. */
  transform?: TransformFunction | undefined;
}

/** Makes a function from one prop, which may be responsive, to CSS. */
export function style<Name extends string, Theme extends object>({
  prop,
  ...record
}: StyleOptions<Name>): StyleFunction<{ [Key in Name]?: unknown } & { theme?: Theme | undefined }> & ReadsProps {
  const cssOf = ({ theme, [prop as string]: value }: Dictionary): Dictionary | null =>
    value === undefined || value === null ? null : propertyCss(prop, value, theme as Theme, record as SxConfigRecord);
  return Object.assign(cssOf, { filterProps: [prop] });
}

/** Joins style functions into one. Their CSS follows the order of the props. */
export function compose<Parts extends Array<StyleFunction<any>>>(...parts: Parts): ComposedStyleFunction<Parts> {
  const readers = new Map<string, StyleFunction<Dictionary>>();
  for (const part of parts) {
    for (const name of (part as Partial<ReadsProps>).filterProps ?? []) readers.set(name, part);
  }
  const cssOf = (props: Dictionary): Dictionary => {
    const css: Dictionary = {};
    for (const name in props) addCss(css, readers.get(name)?.(props));
    return orderQueries(props.theme as object | undefined, css);
  };
  return Object.assign(cssOf, { filterProps: [...readers.keys()] }) as never;
}

/** The value at a dotted path, or null. A CSS variable in `vars` comes first, unless `checkVars` is false. */
export function getPath<Source>(source: Source, path: string | undefined, checkVars = true): unknown {
  if (!path || typeof path !== 'string') return null;
  return (checkVars ? themeValue(source as object, path) : valueAt(source, path)) ?? null;
}

/** Looks a key up in a scale (a function, an array or an object), with a fallback, and transforms the result. */
export function getStyleValue(
  scale: object | ((key: any) => any),
  transform: TransformFunction | null,
  key: unknown,
  fallback: unknown = key,
): any {
  const found = typeof scale === 'function' ? scale(key) : (getPath(scale, String(key)) ?? fallback);
  return transform ? transform(found, fallback) : found;
}
