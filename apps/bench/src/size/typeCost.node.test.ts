import { readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { LAMELLA, MUI } from './bundle.mjs';

const options = {
  strict: true,
  skipLibCheck: true,
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};
const folder = path.join(import.meta.dirname, '../scenes');
const scenes = readdirSync(folder)
  .filter((name) => /^[\w-]+\.tsx$/.test(name))
  .map((name) => path.join(folder, name));

function checkScenes(kit) {
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(folder, (name) => name, options);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => ts.resolveModuleName(text.replace(LAMELLA, kit), from, options, host, cache));
  const program = ts.createProgram(scenes, options, host);
  const errors = scenes.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  return { errors: ts.formatDiagnostics(errors, host), instantiations: program.getInstantiationCount() };
}

it("type-checks the scenes with at most 0.7 times Material UI's instantiations", { timeout: 120_000 }, () => {
  const [lamella, mui] = [LAMELLA, MUI].map(checkScenes);
  expect(lamella.errors).toBe('');
  expect(lamella.instantiations / mui.instantiations).toBeLessThanOrEqual(0.7);
});
