import { capitalize, uncapitalize } from '../utils/text';
import type { ClassKeyOf, ClassRule, KnownValues, Recipe, SlotSpec } from './types';

// prettier-ignore
const STATES = new Set([
  'active', 'checked', 'completed', 'disabled', 'error', 'expanded', 'focused', 'focusVisible', 'open', 'readOnly',
  'required', 'selected',
]);

const unchanged = (name: string): string => name;
let rename = unchanged;

/** Renames the components in public class names. Configure it before any component is imported. */
export const ClassNameGenerator = {
  configure(generator: (componentName: string) => string): void {
    rename = generator;
  },
  generate: (componentName: string): string => rename(componentName),
  reset(): void {
    rename = unchanged;
  },
};

/** States share one class across components, such as `Mui-disabled`. */
export const isStateClass = (key: string): boolean => STATES.has(key);

/** The public class for a key, such as `MuiButton-root`. */
export function generateUtilityClass(componentName: string, key: string, statePrefix = 'Mui'): string {
  return `${isStateClass(key) ? statePrefix : rename(componentName)}-${key}`;
}

export function generateUtilityClasses<Key extends string>(
  componentName: string,
  keys: readonly Key[],
  statePrefix?: string,
): Record<Key, string> {
  return Object.fromEntries(keys.map((key) => [key, generateUtilityClass(componentName, key, statePrefix)])) as Record<
    Key,
    string
  >;
}

export const PLACEHOLDER = /\{(\w+)\}/;

/** A prop's value as a placeholder spells it: `{Size}` capitalises, `{size}` does not. */
export const spell = (placeholder: string, value: unknown): string =>
  placeholder === uncapitalize(placeholder) ? String(value) : capitalize(String(value));

export const ownClassKeys = (
  slotName: string,
  { class: key = slotName }: Pick<SlotSpec<never, never>, 'class'>,
): string[] => (key === false ? [] : [key]);

function expand(pattern: string, values: KnownValues): string[] {
  const [match, placeholder] = PLACEHOLDER.exec(pattern) ?? [];
  if (!match) return [pattern];
  return (values[uncapitalize(placeholder)] ?? []).flatMap((value) =>
    expand(pattern.replace(match, spell(placeholder, value)), values),
  );
}

const patternsOf = (rule: ClassRule<never>): string[] => (typeof rule === 'string' ? [rule] : Object.keys(rule));

/** A recipe's class table, such as `buttonClasses`. */
export function classesOf<Of extends Recipe>({
  name,
  slots,
  values = {},
  extraClasses = [],
}: Of): Record<ClassKeyOf<Of>, string> {
  const keys = Object.entries(slots).flatMap(([slotName, slot]) => [
    ...ownClassKeys(slotName, slot),
    ...(slot.classes ?? []).flatMap(patternsOf).flatMap((pattern) => expand(pattern, values)),
  ]);
  return generateUtilityClasses(name, [...keys, ...extraClasses]);
}

/** The function from any key to a recipe's class, such as `getButtonUtilityClass`. */
export function utilityClassOf({ name }: Recipe): (key: string) => string {
  return (key) => generateUtilityClass(name, key);
}
