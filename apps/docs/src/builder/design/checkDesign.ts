import auditContrast from '@lamella/material/auditContrast';
import { RULES } from './choices';
import { modesOf } from './colorOptions';
import type { Design } from './design';
import { screenOptions } from './screen';
import { previewThemeOf, themeOf } from './themeOf';
import { isTree, treeOf, type Tree } from './tree';

/** The most JSON that a design may take. */
export const MAX_DESIGN_BYTES = 200_000;

const shown = (value: unknown): string => (JSON.stringify(value) ?? 'missing').slice(0, 80);

export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/^Lamella: /, '');

function checkOptions(options: unknown): Tree {
  if (!isTree(options)) throw new Error(`Its tokens are ${shown(options)}, and must be an object.`);
  const { kept, leftOut } = screenOptions(options);
  if (leftOut.length > 0) throw new Error(`It sets ${shown(leftOut[0].path)}. ${leftOut[0].reason}`);
  return kept;
}

/** The design in data from outside. Throws an error that names the cause, unless it makes a theme in both versions. */
export function checkDesign(data: unknown): Design {
  const { material, choices, tokens } = treeOf(data);
  if (material !== 2 && material !== 3)
    throw new Error(`Its Material version is ${shown(material)}, and must be 2 or 3.`);
  if (!isTree(choices)) throw new Error(`Its choices are ${shown(choices)}, and must be an object.`);
  for (const [name, value] of Object.entries(choices)) {
    const [accepts, expected] = RULES.get(name) ?? [];
    if (!accepts) throw new Error(`It sets ${shown(name)}, which the builder does not know.`);
    if (!accepts(value)) throw new Error(`Its ${name} is ${shown(value)}, and must be ${expected}.`);
  }

  const design: Design = { material, choices };
  if (tokens !== undefined) {
    const { name, options, material3 } = treeOf(tokens);
    if (typeof name !== 'string') throw new Error(`The name of its token file is ${shown(name)}, and must be text.`);
    design.tokens = { name: name.slice(0, 120), options: checkOptions(options) };
    if (material3 !== undefined) design.tokens.material3 = checkOptions(material3);
  }
  if (new Blob([JSON.stringify(design)]).size > MAX_DESIGN_BYTES) {
    throw new Error(`Its theme is over ${MAX_DESIGN_BYTES / 1000} kB. Import it with the lamella-tokens command.`);
  }

  try {
    // A choice may hide a part of the file that the next choice brings back.
    const bare = design.tokens
      ? ([2, 3] as const).map((material): Design => ({ ...design, material, choices: { schemes: 'both' } }))
      : [];
    for (const version of [design, ...bare]) {
      themeOf(version).spacing(1);
      auditContrast(previewThemeOf(version, modesOf(version)[0]));
    }
  } catch (error) {
    throw new Error(`It makes no theme: ${messageOf(error)}`, { cause: error });
  }
  return design;
}
