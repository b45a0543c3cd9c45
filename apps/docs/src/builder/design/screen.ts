import { isTree, type Tree } from './tree';

// A link or a file may come from anyone, and a theme can hold any style or prop. So the builder takes values only.

export interface LeftOut {
  path: string;
  value: unknown;
  reason: string;
}

const QUOTED = /"[^"\\<>{};\p{Cc}]*"|'[^'\\<>{};\p{Cc}]*'/gu;
const CALL =
  /(?<![\p{L}\d_-])(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc|clamp|min|max|var|cubic-bezier|steps|linear)?\(([^()]*)\)/gu;

/** Whether text is one CSS value, which can neither end its declaration nor fetch anything. */
export function isPlainValue(text: string): boolean {
  if (text.length > 500) return false;
  let rest = text.replace(QUOTED, 'q');
  for (let before = ''; before !== rest;) [before, rest] = [rest, rest.replace(CALL, ' $1 ')];
  return /^[\p{L}\p{M}\d #%.,/*+_-]*$/u.test(rest) && !/\/[*/]/.test(rest);
}

const GROUPS = new Set(
  `palette colorSchemes defaultColorScheme typography spacing shape shadows breakpoints transitions zIndex direction
  motion focusVisible cssVariables seed roles extraColors`.split(/\s+/),
);
const SCHEME_GROUPS = new Set(['palette', 'opacity', 'overlays', 'shadows', 'focusVisible']);
const RING_PROPERTY = /^(outline|boxShadow$)/;
const NAME = /^[\p{L}\d_-]+$/u;
const WIDTH_QUERY = /^@media \((min|max)-width: ?[\d.]+(px|r?em)\)$/;
const TEXT_PROPERTY = /^(font(?!$)|htmlFontSize$|lineHeight$|(letter|word)Spacing$|text[A-Z]|color$)/;
const SELECTOR = /^[\w .:%="[\]-]*$/;
const MAX_DEPTH = 6;

function objection(path: string[], value: unknown): string | undefined {
  const [group, key] = [path[0], path.at(-1)!];
  const isInScheme = group === 'colorSchemes' && path.length > 2;
  if (isInScheme ? !SCHEME_GROUPS.has(path[2]) : !GROUPS.has(group))
    return 'The builder takes design values only. The lamella-tokens command imports the rest.';
  if (group === 'typography' && WIDTH_QUERY.test(key) && isTree(value)) return undefined;
  if (!NAME.test(key)) return 'Its name is not a plain word.';
  if (key in {}) return 'JavaScript reserves this name.';
  if (path.length > MAX_DEPTH) return 'It is nested too deeply.';
  if (isTree(value)) return undefined;
  if (path.slice(0, -1).includes('focusVisible') && !RING_PROPERTY.test(key))
    return 'It is not a property of a focus ring.';
  if (group === 'typography' && path.length > 1 && !TEXT_PROPERTY.test(key)) return 'It is not a property of text.';
  const isPlain = (item: unknown): boolean =>
    typeof item === 'string'
      ? isPlainValue(item) || (group === 'cssVariables' && SELECTOR.test(item))
      : typeof item === 'boolean' || Number.isFinite(item);
  // A list of overlays has gaps.
  const items = Array.isArray(value) ? value.filter((item) => item != null) : [value];
  return items.every(isPlain) ? undefined : 'It is not a plain value, such as a colour, a length or a font’s name.';
}

/** A copy of theme options with design values only, and a list of the rest. */
export function screenOptions(options: object): { kept: Tree; leftOut: LeftOut[] } {
  const leftOut: LeftOut[] = [];
  function screen(tree: object, above: string[]): Tree {
    const kept: Tree = {};
    for (const [key, value] of Object.entries(tree)) {
      const path = [...above, key];
      const reason = objection(path, value);
      if (reason) leftOut.push({ path: path.join('.'), value, reason });
      else kept[key] = isTree(value) ? screen(value, path) : value;
    }
    return kept;
  }
  return { kept: screen(options, []), leftOut };
}
