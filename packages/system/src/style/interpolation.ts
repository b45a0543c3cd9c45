import type { Dictionary } from '../utils/objects';
import { serialize } from './serialize';

type Callback = (argument: unknown) => unknown;

interface Variant {
  props: Dictionary | Callback;
  style: unknown;
}

/** A styled component stands for its selector, even where it is a function. */
export const isSelector = (value: object): boolean => '__emotion_styles' in value;

/** The result of `css` or `keyframes`. */
export const isSerialized = (value: object): value is { styles: string } =>
  typeof (value as Dictionary).styles === 'string';

const isCallback = (value: unknown): value is Callback => typeof value === 'function' && !isSelector(value);

/** An array or style object, as opposed to a value that stands for itself. */
export function isNested(value: unknown): value is Dictionary {
  return typeof value === 'object' && value !== null && !isSerialized(value) && !isSelector(value);
}

const hasVariants = (value: unknown): value is Dictionary & { variants: Variant[] } =>
  isNested(value) && Array.isArray(value.variants);

/** Whether a style can differ between renders under one theme. */
export function isDynamic(value: unknown): boolean {
  return isCallback(value) || hasVariants(value) || (isNested(value) && Object.values(value).some(isDynamic));
}

/** Serialises the parts of a style that never change, so that a render compares one string instead of an object. */
export function precompile(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(precompile);
  if (hasVariants(value)) {
    const { variants, ...base } = value;
    return [precompile(base), { variants: variants.map(({ props, style }) => ({ props, style: precompile(style) })) }];
  }
  return isNested(value) && !isDynamic(value) ? serialize([value]) : value;
}

function matches(wanted: Dictionary, props: Dictionary): boolean {
  const state = props.ownerState as Dictionary | undefined;
  for (const name in wanted) {
    if (props[name] !== wanted[name] && state?.[name] !== wanted[name]) return false;
  }
  return true;
}

/** Calls a style's callbacks and keeps the variants that match. */
export function resolveInterpolation(value: unknown, props: Dictionary): unknown {
  if (isCallback(value)) return resolveInterpolation(value(props), props);
  if (Array.isArray(value)) return value.map((item) => resolveInterpolation(item, props));
  if (!hasVariants(value)) return value;

  const { variants, ...base } = value;
  const styles: unknown[] = [base];
  let flatProps: Dictionary | undefined;
  const flat = (): Dictionary => (flatProps ??= Object.assign({}, props, props.ownerState));
  for (const { props: wanted, style } of variants) {
    if (typeof wanted === 'function' ? wanted(flat()) : matches(wanted, props)) {
      styles.push(resolveInterpolation(style, isCallback(style) ? flat() : props));
    }
  }
  return styles;
}

/** A copy in which every callback, at any depth, is replaced by its result. */
export function callCallbacks(value: unknown, argument: unknown): unknown {
  if (isCallback(value)) return callCallbacks(value(argument), argument);
  if (!isNested(value)) return value;
  if (Array.isArray(value)) return value.map((item) => callCallbacks(item, argument));
  const copy: Dictionary = {};
  for (const key in value) copy[key] = callCallbacks(value[key], argument);
  return copy;
}
