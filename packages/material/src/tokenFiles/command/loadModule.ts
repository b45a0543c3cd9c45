import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type TypeScript from 'typescript';

type Exports = Record<string, unknown>;

// A theme's module often loads its fonts, which only a bundler can do and no token needs.
const ASSET = /^@fontsource|\.(css|s[ac]ss|less|woff2?|[ot]tf|svg|png|jpe?g|webp)(\?.*)?$/;

/** The app's own compiler, so that this package need not depend on one. */
function compilerFor(file: string): typeof TypeScript | undefined {
  try {
    const compiler = createRequire(file)('typescript');
    return compiler.transpileModule ? compiler : undefined;
  } catch {
    return undefined;
  }
}

/** Runs a module as a bundler would find its imports: without extensions, and through the `paths` of tsconfig.json. */
function runCompiled(entry: string, ts: typeof TypeScript, sources: string[]): Exports {
  const config = ts.findConfigFile(path.dirname(entry), ts.sys.fileExists);
  const project = config
    ? ts.getParsedCommandLineOfConfigFile(config, {}, { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} })
    : undefined;
  const resolution = { ...project?.options, allowJs: true, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
    esModuleInterop: true,
  };
  const modules = new Map<string, { exports: Exports }>();

  function run(fileName: string): Exports {
    if (modules.has(fileName)) return modules.get(fileName)!.exports;
    const module = { exports: {} };
    modules.set(fileName, module);
    sources.push(fileName);
    const { outputText, diagnostics = [] } = ts.transpileModule(ts.sys.readFile(fileName)!, {
      fileName,
      compilerOptions,
      reportDiagnostics: true,
    });
    const mistake = diagnostics.find(({ file }) => file);
    if (mistake) {
      const { line } = mistake.file!.getLineAndCharacterOfPosition(mistake.start!);
      throw new Error(
        `${path.basename(fileName)}, line ${line + 1}: ${ts.flattenDiagnosticMessageText(mistake.messageText, ' ')}`,
      );
    }

    function load(specifier: string): unknown {
      if (ASSET.test(specifier)) return {};
      const found = ts.resolveModuleName(specifier, fileName, resolution, ts.sys).resolvedModule;
      const isOwn = found && !found.isExternalLibraryImport && /^\.[cm]?[jt]sx?$/.test(found.extension);
      return isOwn
        ? run(found.resolvedFileName)
        : createRequire(fileName)(found?.extension === '.json' ? found.resolvedFileName : specifier);
    }

    compileFunction(outputText, ['exports', 'module', 'require'], { filename: fileName })(module.exports, module, load);
    return module.exports;
  }

  return run(entry);
}

/** Runs a module, and gives its exports and the files that it is known to have read. */
export async function loadModule(name: string): Promise<{ exports: Exports; sources: string[] }> {
  const file = fs.realpathSync(name);
  const sources = [file];
  const compiler = /\.[cm]js$/.test(file) ? undefined : compilerFor(file);
  try {
    const exports = compiler ? runCompiled(file, compiler, sources) : await import(pathToFileURL(file).href);
    return { exports, sources: [...sources, ...Object.keys(createRequire(file).cache)] };
  } catch (error) {
    const needsCompiler = (error as NodeJS.ErrnoException)?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
    const cause = String((error as Error)?.message ?? error)
      .split('\n')[0]
      .replace(/\.$/, '');
    throw new Error(needsCompiler ? 'this Node cannot run it as it is, so install typescript 5 in the app' : cause, {
      cause: error,
    });
  }
}
