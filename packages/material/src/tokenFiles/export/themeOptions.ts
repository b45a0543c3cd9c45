import { createTheme } from '../../theme/createTheme';
import type { CssVariablesOptions, CssVarsProperties, Theme } from '../../theme/theme.types';
import { differences, getAt, isSame, omit, setAt, treeOf, type Tree } from '../tree';
import { withRingAsOption } from './focusRing';
import { plainData, type Leftover } from './plainData';

export interface SkippedValue {
  /** Where it stands in the theme, with dots. */
  path: string;
  /** Why the file does not hold it. */
  reason: string;
}

type AnyTheme = Theme & Partial<CssVarsProperties> & { colorSpace?: string };

const VARIABLE_KEYS = ['vars', 'font', 'cssVarPrefix', 'colorSchemeSelector', 'rootSelector', 'colorSpace'];
const SCHEME_KEYS = ['palette', 'opacity', 'overlays'];

// A built-in function is a closure like any other, so only its answers tell it from a replacement.
const SAMPLE_ARGUMENTS = new Map<string, unknown[]>([
  ['pxToRem', [1, 17]],
  ['getContrastText', ['#000', '#666', '#888', '#999', '#aaa', '#fff', '#f00']],
  ['create', ['color']],
  ['getAutoHeightDuration', [10, 500]],
  ['up', [700]],
  ['down', [700]],
]);

function isBuiltIn({ path, value }: Leftover, rebuilt: Theme): boolean {
  const builtIn = getAt(rebuilt, path);
  if (typeof value !== 'function' || typeof builtIn !== 'function') return false;
  if (path[0] === 'spacing') return false;
  try {
    return (SAMPLE_ARGUMENTS.get(path.at(-1)!) ?? []).every((sample) => value(sample) === builtIn(sample));
  } catch {
    return false;
  }
}

/** The `cssVariables` option that a theme was made with, less its defaults. */
function variableSettingsOf(theme: AnyTheme): CssVariablesOptions {
  const setsColorScheme = JSON.stringify(theme.generateStyleSheets!()).includes('"colorScheme":');
  const { cssVarPrefix, rootSelector, colorSchemeSelector, colorSpace } = theme;
  return {
    ...(cssVarPrefix !== 'mui' && { cssVarPrefix }),
    ...(rootSelector !== ':root' && { rootSelector }),
    ...(colorSchemeSelector && { colorSchemeSelector }),
    ...(colorSpace && { nativeColor: true }),
    ...(!setsColorScheme && { disableCssColorScheme: true }),
  };
}

/** The theme's data, with the spacing unit and the breakpoints' step that its functions hide, and its ring as an option. */
function dataOf(theme: AnyTheme): [Tree, Leftover[]] {
  const spacing = theme.spacing as { unit?: unknown };
  const gap = Number(/max-width:(-?[\d.]+)/.exec(theme.breakpoints.down(0))?.[1] ?? -0.05);
  const step = Number((Math.abs(gap) * 100).toPrecision(12));
  const breakpoints = { ...theme.breakpoints, ...(step !== 5 && { step }) };
  return plainData({ ...withRingAsOption(theme), breakpoints, spacing: spacing.unit ?? spacing });
}

/** A scheme without the channels, component colours and overlays that CSS variables add to it. */
function withoutVariableTokens(scheme: unknown, addedGroups: string[]): Tree {
  const withoutChannels = (group: Tree): Tree =>
    omit(
      group,
      Object.keys(group).filter((key) => key.endsWith('Channel')),
    );
  const palette = withoutChannels(omit(treeOf(scheme).palette, addedGroups));
  for (const [key, group] of Object.entries(palette))
    if (group === treeOf(group)) palette[key] = withoutChannels(treeOf(group));
  return { ...omit(scheme, ['overlays']), palette };
}

/** Options that leave out all that a theme derives, so that it follows a token that is edited later. */
function withoutDerived(data: Tree, theme: AnyTheme): Tree {
  const dropped = [
    'unstable_sxConfig',
    ...(theme.vars ? VARIABLE_KEYS : []),
    ...(data.colorSchemes ? SCHEME_KEYS : []),
  ];
  const options = omit(data, dropped);
  options.breakpoints = omit(data.breakpoints, ['keys']);
  options.mixins = omit(data.mixins, ['toolbar']);
  if (!theme.vars) return options;
  const { palette } = createTheme();
  const added = Object.keys(createTheme({ cssVariables: true }).palette).filter((key) => !(key in palette));
  const schemes = Object.entries(treeOf(data.colorSchemes)).map(([name, scheme]) => [
    name,
    withoutVariableTokens(scheme, added),
  ]);
  const settings = variableSettingsOf(theme);
  return {
    cssVariables: Object.keys(settings).length === 0 || settings,
    ...options,
    colorSchemes: Object.fromEntries(schemes),
  };
}

// These are replaced whole, not merged.
const wholeValuePath = (path: string[]): string[] =>
  /^(mixins|unstable_sxConfig)$/.test(path[0]) ? path.slice(0, 2) : path;

/** The data from which `create` makes this theme again, and what that leaves out. */
export function optionsOf(theme: Theme, create: (options: Tree) => Theme): { options: Tree; skipped: SkippedValue[] } {
  const [data, leftovers] = dataOf(theme);
  const options = withoutDerived(data, theme);
  const isRepeated = ([key]: string[]): boolean =>
    key === 'vars' || (Boolean(data.colorSchemes) && SCHEME_KEYS.includes(key));
  const changesIn = (rebuilt: Theme): string[][] => differences(data, dataOf(rebuilt)[0]);

  // What comes out differently was not derived after all, but set by hand.
  for (const path of changesIn(create(options)).map(wholeValuePath)) {
    const value = getAt(data, path);
    if (value !== undefined && !isRepeated(path) && path.join() !== 'breakpoints,keys') setAt(options, path, value);
  }
  for (const key of ['mixins', 'components']) if (isSame(options[key], {})) delete options[key];

  const rebuilt = create(options);
  const lost = leftovers.filter((leftover) => !isRepeated(leftover.path) && !isBuiltIn(leftover, rebuilt));
  const skipped = new Map(lost.map(({ path, reason }) => [path.join('.'), reason]));
  for (const path of changesIn(rebuilt).map((keys) => keys.join('.'))) {
    // A spacing function has no variable, and is listed already.
    if (skipped.has(path.replace(/^vars\./, ''))) continue;
    if (path.startsWith('vars.')) skipped.set('vars', 'It was changed in code, as by shouldSkipGeneratingVar.');
    else skipped.set(path, 'It was changed in a way that no option of createTheme repeats.');
  }
  return { options, skipped: [...skipped].map(([path, reason]) => ({ path, reason })) };
}
