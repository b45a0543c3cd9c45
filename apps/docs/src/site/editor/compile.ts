import type { ComponentType } from 'react';
import { transform } from 'sucrase';
import { createGuard, GUARD, guardLoops } from './guardLoops';
import { importModule } from './importModule';

/** A module in the shape that compiled code expects. A name that it lacks is a mistake, where CommonJS would be silent. */
function asCommonJs(specifier: string, module: object): object {
  return new Proxy<Record<string | symbol, unknown>>(
    { ...module, __esModule: true },
    {
      get(exports, name) {
        if (name in exports || typeof name === 'symbol') return exports[name];
        throw new Error(`"${specifier}" has no export named ${name}.`);
      },
    },
  );
}

/** Turns a demo's source into its component. `scriptName` names it in stack traces. */
export async function compile(source: string, scriptName: string): Promise<ComponentType> {
  const { code } = transform(source, {
    transforms: ['typescript', 'jsx', 'imports'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  });
  const specifiers = [...code.matchAll(/\brequire\(['"]([^'"]+)['"]\)/g)].map(([, specifier]) => specifier);
  const modules = new Map(
    await Promise.all(specifiers.map(async (name) => [name, asCommonJs(name, await importModule(name))] as const)),
  );

  const exports: { default?: ComponentType } = {};
  const run = new Function('exports', 'require', GUARD, `${guardLoops(code)}\n//# sourceURL=${scriptName}`);
  run(exports, (name: string) => modules.get(name), createGuard());
  if (!exports.default)
    throw new Error('There is nothing to show. Export a component: export default function Demo() { … }');
  return exports.default;
}
