// Asks the compiler what each public path exports.
import path from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** The report's own words. An export of the same name gets its package as a prefix. */
const SHORTHANDS =
  'All CssValue ElementType Foreign Interface Interpolation MembersOf OptionalOf ReactNode Ref Some TagName Unlisted'.split(
    ' ',
  );

function parametersOf(symbol) {
  const declared = symbol.declarations?.find((node) => node.typeParameters && !ts.isFunctionLike(node));
  return (declared?.typeParameters ?? []).map((parameter) => ({ optional: Boolean(parameter.default) }));
}

/** Each exported symbol once, under a name of its own, and the names by which each path exports them. */
function collect(program, files) {
  const checker = program.getTypeChecker();
  const items = new Map();
  const taken = new Set(SHORTHANDS);
  const paths = new Map();
  for (const [specifier, file] of Object.entries(files)) {
    if (!program.getSourceFile(file)) throw new Error(`${file} is missing. Build the packages first.`);
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const values = new Set(checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name));
    const exported = new Map();
    for (const alias of checker.getExportsOfModule(module).toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      if (!items.has(symbol)) {
        const [, owner, ...steps] = specifier.split('/');
        let name = alias.name === 'default' ? (steps.at(-1) ?? owner).replace(/\W/g, '_') : alias.name;
        while (taken.has(name)) name = `${owner}$${name}`;
        taken.add(name);
        items.set(symbol, { name, owner, symbol, file, exportedAs: alias.name, parameters: parametersOf(symbol) });
      }
      exported.set(alias.name, { item: items.get(symbol), isValue: values.has(alias.name) });
    }
    paths.set(specifier, exported);
  }
  return { items: [...items.values()], paths };
}

/**
 * Reads the declaration files, given by specifier. Each item gets its `value` and its `type`, if it has them.
 * A generic type is taken with its default arguments, and with `any` where it has none.
 */
export function readExports(files) {
  const host = ts.createCompilerHost(OPTIONS);
  const first = ts.createProgram(Object.values(files), OPTIONS, host);
  const types = collect(first, files).items.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type);

  // The compiler has no call that instantiates a type, so a second program has a file that names each.
  const probe = path.join(path.dirname(Object.values(files)[0]), 'probe.ts').replaceAll(path.sep, '/');
  const lines = types.map(({ name, file, exportedAs, parameters }) => {
    const required = parameters.filter(({ optional }) => !optional).map(() => 'any');
    const module = JSON.stringify(file.replace(/\.d\.([cm]?)ts$/, '.$1js'));
    return `declare const ${name}: import(${module}).${exportedAs}${required.length > 0 ? `<${required}>` : ''};`;
  });
  const probeFile = ts.createSourceFile(probe, `${lines.join('\n')}\nexport {};`, OPTIONS.target);
  const getSourceFile = (file) => (file === probe ? probeFile : first.getSourceFile(file));
  const program = ts.createProgram([...Object.values(files), probe], OPTIONS, { ...host, getSourceFile });

  const checker = program.getTypeChecker();
  const { items, paths } = collect(program, files);
  const probes = new Map(
    types.map(({ name }, index) => [name, probeFile.statements[index].declarationList.declarations[0]]),
  );
  for (const item of items) {
    if (probes.has(item.name)) item.type = checker.getTypeAtLocation(probes.get(item.name).name);
    if (item.symbol.flags & ts.SymbolFlags.Value) item.value = checker.getTypeOfSymbol(item.symbol);
    item.isInterface = Boolean(item.symbol.flags & ts.SymbolFlags.Interface);
  }
  return { program, items, paths };
}
