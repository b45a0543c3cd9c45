import { deepMerge, isEmpty, isPlainObject, type Dictionary } from '../../utils/objects';
import {
  asReference,
  asReferenceWithDefault,
  declareTokens,
  mapTokens,
  type CssVarsParserOptions,
  type ReadToken,
} from './cssVarsParser';
import { schemeMarker, schemeMediaQuery, type ColorSchemeSelector } from './schemeSelector';

export interface PrepareCssVarsOptions extends CssVarsParserOptions {
  /** How a scheme is chosen. */
  colorSchemeSelector?: ColorSchemeSelector | undefined;
  /** The element that holds the variables. The default is `:root`. */
  rootSelector?: string | undefined;
  /** Leaves out the `color-scheme` property. */
  disableCssColorScheme?: boolean | undefined;
  /** Adds the variables from which native colours derive their contrast text. */
  enableContrastVars?: boolean | undefined;
  /** Variables of the default scheme that other schemes must not inherit from the root. */
  unsharedVariables?: readonly string[] | undefined;
  /** Replaces the built-in choice of selectors: returns a selector for these declarations, or a whole sheet. */
  getSelector?: ((scheme: string | undefined, css: Dictionary) => string | Dictionary) | undefined;
}

export interface PreparedCssVars<Vars> {
  /** The tokens as `var()` references, with their values as fallbacks. */
  vars: Vars;
  /** Reads the tokens again, as `var()` references with no fallback. */
  generateThemeVars: () => Vars;
  /** The style objects that declare the variables. */
  generateStyleSheets: () => Dictionary[];
}

type Schemes = Record<string, { palette?: { mode?: string } } | undefined>;

const SWITCH = '(l / var(--__l-threshold) - 1) * -infinity';
const CONTRAST_VARIABLES = {
  '--__l-threshold': '0.7',
  '--__l': `clamp(0, ${SWITCH}, 1)`,
  '--__a': `clamp(0.87, ${SWITCH}, 1)`,
};

/** The tokens that a scheme does not set. A theme repeats its default scheme at the top level. */
function without(tokens: Dictionary, scheme: Dictionary): Dictionary {
  const own = Object.entries(tokens).flatMap(([key, value]) => {
    if (!(key in scheme)) return [[key, value]];
    return isPlainObject(value) && isPlainObject(scheme[key]) ? [[key, without(value, scheme[key])]] : [];
  });
  return Object.fromEntries(own);
}

/** Derives variables and their style sheets from a theme. The theme is read at each call, so later changes count. */
export function prepareCssVars<Vars extends object = Dictionary>(
  theme: object,
  options: PrepareCssVarsOptions = {},
): PreparedCssVars<Vars> {
  const { colorSchemeSelector: selector, rootSelector: root = ':root', unsharedVariables = [] } = options;

  function read(): { shared: Dictionary; schemes: Schemes; defaultScheme: string; others: string[] } {
    const {
      colorSchemes = {},
      defaultColorScheme = 'light',
      components: _components,
      vars: _vars,
      ...tokens
    } = theme as Dictionary;
    const schemes = colorSchemes as Schemes;
    const defaultScheme = defaultColorScheme as string;
    const shared = without(tokens, schemes[defaultScheme] ?? {});
    return {
      shared,
      schemes,
      defaultScheme,
      others: Object.keys(schemes).filter((name) => schemes[name] && name !== defaultScheme),
    };
  }

  const scoped = (scheme: string, mode: string, css: Dictionary): Dictionary =>
    selector && selector !== 'media'
      ? { [schemeMarker(selector, scheme)]: css }
      : { [schemeMediaQuery(mode)]: { [root]: css } };

  function defaultSheet(scheme: string, mode: string, css: Dictionary): Dictionary {
    if (!selector) return { [root]: css };
    const [shared, unshared]: Dictionary[] = [{}, {}];
    for (const name in css) (unsharedVariables.includes(name) ? unshared : shared)[name] = css[name];
    const owner = selector === 'media' ? root : `${root}, ${schemeMarker(selector, scheme)}`;
    return { [owner]: shared, ...(!isEmpty(unshared) && scoped(scheme, mode, unshared)) };
  }

  function chosenSheet(scheme: string | undefined, css: Dictionary): Dictionary | undefined {
    const chosen = options.getSelector?.(scheme, css);
    return typeof chosen === 'string' ? { [chosen]: css } : chosen;
  }

  function generateStyleSheets(): Dictionary[] {
    const { shared, schemes, defaultScheme, others } = read();
    const sharedCss = declareTokens(shared, options);
    const schemeSheets = [defaultScheme, ...others].flatMap<Dictionary>((scheme) => {
      if (!schemes[scheme]) return [];
      const mode = schemes[scheme].palette?.mode;
      const css = {
        ...(mode && !options.disableCssColorScheme && { colorScheme: mode }),
        ...declareTokens(schemes[scheme], options),
      };
      return (
        chosenSheet(scheme, css) ?? (scheme === defaultScheme ? defaultSheet : scoped)(scheme, mode ?? scheme, css)
      );
    });
    return [
      ...(isEmpty(sharedCss) ? [] : [chosenSheet(undefined, sharedCss) ?? { [root]: sharedCss }]),
      ...schemeSheets,
      ...(options.enableContrastVars ? [{ [root]: CONTRAST_VARIABLES }] : []),
    ];
  }

  function references(write: ReadToken): Vars {
    const { shared, schemes, defaultScheme, others } = read();
    const sets = [shared, ...others.map((name) => schemes[name]), schemes[defaultScheme]];
    return deepMerge<Vars>(...sets.map((tokens) => tokens && mapTokens(tokens, options, write)));
  }

  return {
    vars: references(asReferenceWithDefault),
    generateThemeVars: () => references(asReference),
    generateStyleSheets,
  };
}
