import { readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};
const fixtures = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.fixture.tsx'));

// An augmentation is global, so each fixture is a program of its own. They read the built declarations, as apps do.
it.each(fixtures)('%s type-checks', { timeout: 120_000 }, (name) => {
  const file = path.join(import.meta.dirname, name);
  const program = ts.createProgram([file], options);
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});
