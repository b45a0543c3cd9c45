import { lineAt } from '../edits';
import { PARTS, partOf, type Part, type Route } from '../route';
import { mentionOf } from '../source/judge';
import type { Leftover } from '../source/migrateSource';
import { nameOf, parentsIn, spanOf } from '../source/syntax';
import { findMember, parseJson } from './editJson';
import { SECTIONS, declaredIn, parseManifest, type Manifest } from './Manifest';
import type { Needs } from './needs';

export interface Kept {
  name: string;
  neededBy: string[];
  /** Whether the manifest already installs Lamella under this name. */
  aliased: boolean;
}

export interface ManifestResult {
  text: string;
  kept: Kept[];
  leftovers: Leftover[];
}

const ALIAS_PACKAGE = /\balias-(material|system)\b/;
const META = 'peerDependenciesMeta';
/** Material UI's helpers, which an app may have imported without declaring them. */
const HELPERS = ['@mui/utils', '@mui/types'];

const isLamella = (range: unknown) => String(range).includes('lamella') || ALIAS_PACKAGE.test(String(range));

function moveIn(text: string, section: string, part: Part, route: Route, keep: boolean, add: boolean): string {
  const range = section === META ? undefined : route.range;
  const old = findMember(text, section, route.from[part]);
  const present = findMember(text, section, route.to[part]);
  // On the way back, an alias would still install Lamella.
  if (route.reverse && present && isLamella(present.value)) {
    return moveIn(present.replace(route.to[part], range), section, part, route, keep, add);
  }
  if (!old) return text;
  if (keep) return add && !present ? old.addBefore(route.to[part], range) : text;
  return present ? old.remove() : old.replace(route.to[part], range);
}

/** Declares a package that the app used to get through another. */
function declare(text: string, name: string, route: Route): string {
  if (declaredIn(parseManifest(text)).includes(name)) return text;
  const neighbours = SECTIONS.flatMap((section) => PARTS.map((part) => findMember(text, section, route.to[part])));
  return neighbours.find(Boolean)?.addBefore(name, route.range) ?? text;
}

/** Overrides, resolutions and tool settings that name an old package. */
function mentionsIn(text: string, route: Route): Leftover[] {
  const root = parseJson(text);
  const parents = parentsIn(root);
  const declared = declaredIn(parseManifest(text));
  const declarations = new Set<string | undefined>([...SECTIONS, META, 'name']);
  return [...parents].flatMap(([node, parent]) => {
    const value = nameOf(node)?.replace(/^npm:(@[^@]+).*/, '$1');
    const aliasPart = route.reverse && value && ALIAS_PACKAGE.exec(value)?.[1];
    const part = (aliasPart as Part | undefined) || (value && partOf(value, route.from));
    if (!value || !part) return [];
    let top = parent;
    while (parents.get(top) !== root) top = parents.get(top) ?? root;
    if (top.type === 'ObjectProperty' && declarations.has(nameOf(top.key))) return [];
    if (!route.reverse && parent.type === 'ObjectProperty' && nameOf(parent.value)?.includes('lamella')) return [];
    // npm's alias has overrides that refer to the dependency, and are right for as long as that is there.
    if (parent.type === 'ObjectProperty' && nameOf(parent.value) === `$${value}` && declared.includes(value)) return [];
    const line = lineAt(text, spanOf(node).start);
    if (aliasPart)
      return { line, problem: `${value} still stands in for ${route.to[part]}.`, mend: 'Remove this override.' };
    return { line, ...mentionOf(value, route.to[part]) };
  });
}

export function migrateManifest(text: string, { json, imports }: Manifest, needs: Needs, route: Route): ManifestResult {
  const declared = declaredIn(json);
  const isNeeded = (part: Part) => needs[part].size > 0;
  // An alias needs its target installed. The old icons run unaliased, on the new material package.
  const isWanted = (part: Part) =>
    imports.has(route.to[part]) || (!route.reverse && part !== 'icons' && isNeeded(part));

  let result = text;
  for (const part of PARTS) {
    for (const section of [...SECTIONS, META]) {
      result = moveIn(result, section, part, route, isNeeded(part), isWanted(part));
    }
  }
  for (const part of PARTS.filter(isWanted)) result = declare(result, route.to[part], route);

  const kept = PARTS.filter((part) => isNeeded(part) && declared.includes(route.from[part])).map((part) => ({
    name: route.from[part],
    neededBy: [...needs[part]],
    aliased: [...SECTIONS.map((section) => json[section]), json.pnpm?.overrides, json.resolutions].some((ranges) =>
      isLamella(ranges?.[route.from[part]]),
    ),
  }));
  const leftovers = mentionsIn(result, route);
  for (const name of HELPERS.filter((name) => !route.reverse && imports.has(name) && !declared.includes(name))) {
    const problem = `${name} is imported but not declared, and Lamella does not install it.`;
    leftovers.push({ line: 1, problem, mend: 'Add it to the dependencies: it works beside Lamella.' });
  }
  return { text: result, kept, leftovers };
}
