import { quote } from '@lamella/tokens/dtcg';
import { createMaterial3Theme } from '../../material3/createMaterial3Theme';
import type { Material3ThemeOptions } from '../../material3/material3.types';
import { createTheme } from '../../theme/createTheme';
import type { CssVariablesOptions, CssVarsProperties, Theme, ThemeOptions } from '../../theme/theme.types';
import { asMaterial3Options, isMaterial3Options, isMaterial3Theme } from '../material3Themes';
import { treeOf, type Tree } from '../tree';
import { plainData } from './plainData';
import { optionsOf, type SkippedValue } from './themeOptions';
import { writeCss } from './writeCss';
import { writeDtcg } from './writeDtcg';
import { writeTypeScript } from './writeTypeScript';

export const TOKEN_FORMATS = ['dtcg', 'css', 'ts'] as const;
export type TokenFormat = (typeof TOKEN_FORMATS)[number];

export interface ExportTokensOptions {
  /** DTCG JSON, a style sheet of variables, or a TypeScript module. The default is `dtcg`. */
  format?: TokenFormat | undefined;
  /** For `css`: the prefix and selectors to use in place of the theme's. */
  cssVariables?: Pick<CssVariablesOptions, 'cssVarPrefix' | 'colorSchemeSelector' | 'rootSelector'> | undefined;
}

export interface ExportedTokens {
  /** The content of the file. */
  text: string;
  /** What the theme has and the file does not, such as functions. */
  skipped: SkippedValue[];
}

type Source = Theme | ThemeOptions | Material3ThemeOptions;

const isTheme = (source: Source): source is Theme => 'unstable_sx' in source;

function toTheme(source: Source): Theme {
  if (isTheme(source)) return source;
  return isMaterial3Options(source) ? createMaterial3Theme(source) : createTheme(source);
}

function exportCss(theme: Theme, options: Tree, overrides: ExportTokensOptions['cssVariables'] = {}): ExportedTokens {
  const changes = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  const isReady = theme.vars && Object.keys(changes).length === 0;
  const withVariables = isReady
    ? theme
    : createTheme({ ...options, cssVariables: { ...treeOf(options.cssVariables), ...changes } });
  return writeCss(withVariables as Theme & CssVarsProperties);
}

/** Writes a theme, or the options for one, as the text of a file. */
export function exportTokens(
  source: Source,
  { format = 'dtcg', cssVariables }: ExportTokensOptions = {},
): ExportedTokens {
  if (!TOKEN_FORMATS.includes(format)) {
    throw new TypeError(
      `Lamella: exportTokens has no format ${quote(format)}. Use one of ${TOKEN_FORMATS.join(', ')}.`,
    );
  }
  if (source !== treeOf(source))
    throw new TypeError(`Lamella: exportTokens got ${quote(source)}. Give a theme or theme options.`);
  const theme = toTheme(source);

  // Options stay as short as they were given, unless a function among them has to be run first.
  if (format === 'ts' && !isTheme(source)) {
    const [data, leftovers] = plainData(source);
    if (leftovers.length === 0) return { text: writeTypeScript(data, isMaterial3Options(source)), skipped: [] };
  }

  const material3 = isMaterial3Theme(theme);
  const { options, skipped } = optionsOf(
    theme,
    material3 ? (data) => createMaterial3Theme(asMaterial3Options(data)) : createTheme,
  );
  if (format === 'dtcg') return { text: writeDtcg(options, material3), skipped };
  if (format === 'ts')
    return { text: writeTypeScript(material3 ? asMaterial3Options(options) : options, material3), skipped };

  const css = exportCss(theme, options, cssVariables);
  const values = skipped.filter(({ path }) => !/^(components|vars)\b/.test(path));
  const hasComponents = options.components !== undefined || skipped.some(({ path }) => path.startsWith('components.'));
  const components = hasComponents ? [{ path: 'components', reason: 'A style sheet holds variables only.' }] : [];
  return { text: css.text, skipped: [...values, ...components, ...css.skipped] };
}
