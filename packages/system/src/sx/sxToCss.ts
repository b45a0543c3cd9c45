import { callCallbacks, isNested } from '../style/interpolation';
import { isEmpty, valueAt, type Dictionary } from '../utils/objects';
import { capitalize } from '../utils/text';
import { addCss, breakpointsOf, orderQueries, queryOf, responsiveCss } from './responsive';
import { defaultSxConfig, themeValue } from './sxConfig';
import type { SxConfig, SxConfigRecord } from './types';

/** Looks a value up in a scale: a function, an array, or an object with dotted paths. */
function fromScale(scale: unknown, name: string, value: unknown): unknown {
  if (typeof scale === 'function') return scale(value);
  if (typeof value !== 'string') return Array.isArray(scale) ? scale[value as number] : undefined;
  // `fontWeight: 'bold'` finds `fontWeightBold`, and `fontSize: 'default'` finds `fontSize`.
  return valueAt(scale, value) ?? valueAt(scale, value === 'default' ? name : name + capitalize(value));
}

/** The CSS for one key of `sx`, or for one style prop. */
export function propertyCss(
  name: string,
  value: unknown,
  theme: object | undefined,
  record: SxConfigRecord,
): Dictionary {
  const { cssProperty = name, themeKey, transform, style } = record;
  if (style) return addCss({}, style({ theme, [name]: value }));

  const scale = themeKey ? themeValue(theme, themeKey) : undefined;
  return responsiveCss(theme, value, (given) => {
    const found = fromScale(scale, name, given);
    // A group such as `palette.grey` is no value for a property: there, 'grey' means the CSS colour.
    const usable = found !== undefined && (cssProperty === false || transform || typeof found !== 'object');
    const picked = usable ? found : given;
    const result = transform ? transform(picked, given) : picked;
    return cssProperty === false ? result : { [cssProperty]: result };
  });
}

/** A selector, at-rule, custom property or CSS property that the theme does not map. */
function unmappedCss(key: string, value: Dictionary, theme: object): Dictionary {
  const breakpoints = breakpointsOf(theme);
  const cssOf = (item: unknown): Dictionary => ({ [key]: isNested(item) ? sxToCss(item, theme) : item });
  if (Array.isArray(value)) return responsiveCss(theme, value, cssOf);

  const responsive: Dictionary = {};
  const nested: Dictionary = {};
  for (const name in value) (queryOf(breakpoints, name) ? responsive : nested)[name] = value[name];
  return addCss(isEmpty(nested) ? {} : cssOf(nested), responsiveCss(theme, responsive, cssOf));
}

/** Turns an `sx` value that holds no callback into Emotion styles. */
export function sxToCss(sx: unknown, theme: object): unknown {
  if (Array.isArray(sx)) return sx.map((item) => sxToCss(item, theme));
  if (!isNested(sx)) return sx;

  const config = (theme as { unstable_sxConfig?: SxConfig }).unstable_sxConfig ?? defaultSxConfig;
  const css: Dictionary = {};
  for (const key in sx) {
    const value = sx[key];
    if (value === null || value === undefined) continue;
    if (Object.hasOwn(config, key)) addCss(css, propertyCss(key, value, theme, config[key]));
    else addCss(css, isNested(value) ? unmappedCss(key, value, theme) : { [key]: value });
  }
  return orderQueries(theme, css);
}

/** Turns any `sx` value into Emotion styles, without a cache. */
export function resolveSx(sx: unknown, theme: object): unknown {
  return sxToCss(callCallbacks(sx, theme), theme);
}
