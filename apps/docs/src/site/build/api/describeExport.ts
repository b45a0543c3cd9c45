import path from 'node:path';
import ts from 'typescript';
import type { Document, ExportName } from '../documents';
import { readJson, REPOSITORY, shortPath } from '../paths';
import type { Api } from './api.types';
import { builtExports, declarationOf } from './defaults';
import { describeComponent } from './describeComponent';
import { describeFunction } from './describeFunction';
import { commentOf } from './members';

/** Reads an export's API. `page` is the file that asked, for messages. */
export type DescribeExport = (name: ExportName, page: string) => Api;

const OPTIONS: ts.CompilerOptions = {
  ...readJson<{ compilerOptions: object }>(path.join(REPOSITORY, 'tsconfig.paths.json')).compilerOptions,
  baseUrl: REPOSITORY,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  types: [],
};

function sourceOf(module: string): string | undefined {
  const file = ts.resolveModuleName(module, path.join(REPOSITORY, 'index.ts'), OPTIONS, ts.sys).resolvedModule
    ?.resolvedFileName;
  return file?.includes('/src/') ? file : undefined;
}

function classesOf(name: string, file: string): string[] {
  const table = builtExports(file)[`${name[0].toLowerCase()}${name.slice(1)}Classes`] ?? {};
  return [...new Set(Object.values(table as Record<string, string>))];
}

/** Makes a reader of the sources that these pages document. It compiles them at its first use. */
export function createDescriber(pages: () => Array<{ document?: Document | undefined }>): DescribeExport {
  let program: ts.Program | undefined;

  return ({ module, name }, page) => {
    const file = sourceOf(module);
    if (!file)
      throw new Error(
        `${shortPath(page)} documents ${module}#${name}, but there is no such module. Mend its "documents".`,
      );
    if (!program?.getSourceFile(file)) {
      const modules = pages().flatMap(({ document }) => document?.documents.map((other) => other.module) ?? []);
      program = ts.createProgram(
        [...new Set(modules)].flatMap((other) => sourceOf(other) ?? []),
        OPTIONS,
        undefined,
        program,
      );
    }
    const checker = program.getTypeChecker();
    const moduleSymbol = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const exported = (key: string): ts.Symbol | undefined => checker.tryGetMemberInModuleExports(key, moduleSymbol);

    const isDefaultExport = !exported(name) && module.endsWith(`/${name}`);
    const symbol = exported(isDefaultExport ? 'default' : name);
    const declaration = declarationOf(symbol, checker);
    if (!symbol || !declaration) {
      throw new Error(
        `${shortPath(page)} documents ${name}, which ${module} does not export. Mend its "documents": an export of another module is written module#name.`,
      );
    }

    const api: Api = {
      name,
      module,
      isDefaultExport,
      description: commentOf(declaration),
      notes: [],
      tables: [],
      classes: [],
    };
    const type = checker.getTypeOfSymbol(symbol);
    // A component may be typed as a function or a class.
    const signatures =
      (type.isUnion() ? type.types : [type]).map((one) => one.getCallSignatures()).find(({ length }) => length) ?? [];
    if (/^[A-Z]/.test(name) && signatures.length > 0) {
      Object.assign(api, describeComponent(declaration, signatures, checker), { classes: classesOf(name, file) });
    } else if (signatures.length > 0) {
      Object.assign(api, describeFunction(name, declaration, signatures, checker));
    }
    return { ...api, tables: api.tables.filter(({ members }) => members.length > 0) };
  };
}
