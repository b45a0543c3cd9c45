import { debugLabel } from '../style/serialize';
import { styleSource, type StyleSource } from '../style/StylePlan';
import { componentThemeOf, variantSources } from '../theme/componentTheme';
import type { Dictionary } from '../utils/objects';
import { uncapitalize } from '../utils/text';
import { generateUtilityClass, isStateClass, ownClassKeys, PLACEHOLDER, spell } from './classNames';
import type { StateReader } from './StateReader';
import { commonStyles, withReducedMotion } from './surroundings';
import type { ClassRule, RecipeVariant, SlotSpec } from './types';

type Spec = SlotSpec<object, Dictionary>;
type Rules = readonly ClassRule<Dictionary>[];

/** One recipe's share of a slot. A recipe that extends another adds a level. */
export interface SlotLevel {
  componentName: string;
  slotName: string;
  spec: Spec;
}

/** A skin restyles recipes. Unlike a callback in `styleOverrides`, it must be pure, and is cached as they are. */
interface SkinnedTheme {
  unstable_skin?: (componentName: string, slotName: string, theme: object, state: Dictionary) => unknown;
}

const isUnset = (value: unknown): boolean => value === undefined || value === null || value === false || value === '';

function spellOut(pattern: string, reader: StateReader): string[] {
  const [match, placeholder] = PLACEHOLDER.exec(pattern) ?? [];
  if (!match) return [pattern];
  const value = reader.value(uncapitalize(placeholder));
  if (isUnset(value) || typeof value === 'object' || typeof value === 'function') return [];
  const [head, tail] = pattern.split(match);
  return spellOut(tail, reader).map((rest) => head + spell(placeholder, value) + rest);
}

function activeKeys(rules: Rules = [], reader: StateReader): string[] {
  return rules.flatMap((rule) => {
    if (typeof rule === 'string') return PLACEHOLDER.test(rule) || reader.isSet(rule) ? spellOut(rule, reader) : [];
    return Object.entries(rule).flatMap(([pattern, when]) =>
      when === true || when(reader.view) ? spellOut(pattern, reader) : [],
    );
  });
}

function variantStyle(
  prop: string,
  variant: RecipeVariant<object, Dictionary, unknown>,
  theme: object,
  reader: StateReader,
): unknown {
  const isFlag =
    typeof variant !== 'function' && Object.keys(variant).every((key) => key === 'true' || key === 'false');
  const value = isFlag ? reader.isSet(prop) : reader.value(prop);
  if (typeof variant === 'function')
    return value === undefined || value === null ? undefined : variant(theme, value, reader.view);
  return variant[Object.hasOwn(variant, String(value)) ? String(value) : String(Boolean(value))];
}

function recipeStyles({ style, variants = {} }: Spec, theme: object, reader: StateReader): unknown[] {
  const chosen = Object.entries(variants).map(([prop, variant]) => variantStyle(prop, variant!, theme, reader));
  return [style, ...chosen]
    .map((item) => (typeof item === 'function' ? item(theme, reader.view) : item))
    .filter(Boolean);
}

function warnOfStateOverrides(componentName: string, overrides: Dictionary, keys: string[]): void {
  for (const key of keys.filter((key) => isStateClass(key) && overrides[key])) {
    console.error(
      `Lamella: theme.components.${componentName}.styleOverrides.${key} has no effect, because "${key}" is a state. ` +
        `Write it as root: { '&.Mui-${key}': { ... } }.`,
    );
  }
}

function overrideStyles(
  { componentName, spec }: SlotLevel,
  classKeys: string[],
  overrides: Dictionary,
  reader: StateReader,
): unknown[] {
  if (process.env.NODE_ENV !== 'production') warnOfStateOverrides(componentName, overrides, classKeys);
  const stylesOf = (keys: string[]): unknown[] => keys.map((key) => overrides[key]).filter(Boolean);
  const nested = Object.entries(spec.descendants ?? {}).flatMap(([key, rules]) => {
    const styles = stylesOf([key, ...activeKeys(rules, reader)]);
    return styles.length > 0 ? [`& .${generateUtilityClass(componentName, key)}{`, styles, '}'] : [];
  });
  const own = spec.overrides ? activeKeys(spec.overrides, reader) : classKeys.filter((key) => !isStateClass(key));
  return [...nested, stylesOf(own)];
}

export interface SlotResult {
  /** The keys under which the `classes` prop adds to this element. */
  keys: string[];
  /** The public classes. */
  classes: string;
  sources: StyleSource[];
}

/** Works out a slot's classes and styles for one state. Each level gives its own styles, then the theme's. */
export function evaluateSlot(levels: readonly SlotLevel[], theme: object, reader: StateReader): SlotResult {
  const keys = new Set<string>();
  const classes = new Set<string>();
  const sources = levels.flatMap((level) => {
    const { componentName, slotName, spec } = level;
    const classKeys = [...ownClassKeys(slotName, spec), ...activeKeys(spec.classes, reader)];
    for (const key of classKeys) {
      keys.add(key);
      classes.add(generateUtilityClass(componentName, key));
    }
    const themed = componentThemeOf(theme, componentName);
    const skin = (theme as SkinnedTheme).unstable_skin?.(componentName, slotName, theme, reader.view);
    return [
      styleSource('components', [
        (spec.style || spec.variants) && debugLabel(componentName, slotName),
        withReducedMotion([recipeStyles(spec, theme, reader), skin], theme),
      ]),
      ...(themed?.styleOverrides
        ? [
            styleSource(
              'theme',
              withReducedMotion(overrideStyles(level, classKeys, themed.styleOverrides, reader), theme) as unknown[],
            ),
          ]
        : []),
      ...(slotName === 'root' ? variantSources(themed) : []),
    ];
  });
  const canBeDisabled = keys.has('disabled') || levels.some(({ spec }) => spec.classes?.includes('disabled'));
  const common = commonStyles(theme, levels[0].slotName === 'root', canBeDisabled);
  if (common.length > 0) sources.unshift(styleSource('components', common));
  return { keys: [...keys], classes: [...classes].join(' '), sources };
}
