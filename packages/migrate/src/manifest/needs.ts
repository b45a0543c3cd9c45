import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../files/encoding';
import { MUI, PARTS, partOf, type Part, type Route } from '../route';
import { declaredIn, parseManifest, type Manifest } from './Manifest';

/** For each package that must stay, who needs it. */
export type Needs = Record<Part, Set<string>>;

const BUILT_ON_BOTH = /^@mui\/(x-(?!license|telemetry|codemod)|lab$)/;
const BUILT_ON_MATERIAL = /^@toolpad\/|^material-react-table$|(^|[-/])(mui|material-ui)(-|$)/;
const LEFT_IMPORTS = 'imports that were left';

/** What an installed dependency asks for. For one that is not installed, its name has to tell. */
function requirementsOf(name: string, folder: string): string[] {
  const file = path.join(folder, 'node_modules', name, 'package.json');
  if (existsSync(file)) {
    try {
      const { dependencies, peerDependencies } = parseManifest(decode(readFileSync(file)).text);
      return Object.keys({ ...dependencies, ...peerDependencies });
    } catch {
      // A damaged install counts as none.
    }
  }
  if (path.dirname(folder) !== folder) return requirementsOf(name, path.dirname(folder));
  if (BUILT_ON_BOTH.test(name)) return [MUI.material, MUI.system];
  return BUILT_ON_MATERIAL.test(name) ? [MUI.material] : [];
}

/** Which of the old packages `manifest` still needs, given all the manifests of the run. */
export function needsOf(manifest: Manifest, all: Manifest[], route: Route, seen = new Set([manifest])): Needs {
  const needs: Needs = { material: new Set(), system: new Set(), icons: new Set() };
  const declared = declaredIn(manifest.json);
  const need = (name: string, by: string) => {
    const part = partOf(name, route.from);
    if (part) needs[part].add(by);
  };

  for (const name of manifest.imports) need(name, LEFT_IMPORTS);
  for (const name of declared.filter((name) => !partOf(name, route.from) && !partOf(name, route.to))) {
    // A package of the same workspace moves in this run, so its own result counts.
    const sibling = all.find(({ json }) => json.name === name);
    if (!sibling) {
      for (const required of requirementsOf(name, path.dirname(manifest.file))) need(required, name);
    } else if (!seen.has(sibling)) {
      const theirs = needsOf(sibling, all, route, seen.add(sibling));
      for (const part of PARTS) if (theirs[part].size > 0) needs[part].add(name);
    }
  }
  if (needs.icons.size > 0) needs.material.add(route.from.icons);
  // An app that does not declare the system package gets it through the material one.
  if (!declared.includes(route.from.system)) for (const by of needs.system) needs.material.add(by);
  return needs;
}
