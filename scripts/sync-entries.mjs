// Writes everything that follows from the folders: `exports`, root barrels, theme component types and source paths.
// With --check it writes nothing, and fails if a file is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { entriesOf, publishedPackages, root, sourceFiles } from './entries.mjs';

const HEADER = '// Written by scripts/sync-entries.mjs from the folders. Do not edit.\n';
const typesOnly = (file) => ({ types: { import: `./${file}.d.mts`, require: `./${file}.d.cts` } });
const ASSETS = {
  tokens: { './tokens.css': './dist/tokens.css' },
  material: { './themeCssVarsAugmentation': typesOnly('augmentations/themeCssVars') },
};
// The root of @lamella/material has these as namespaces, or not at all.
const NAMESPACES = new Set(['colors']);
const NOT_IN_ROOT = new Set([
  'ButtonBase/TouchRipple',
  'className',
  'DefaultPropsProvider',
  'internal',
  'useLazyRipple',
  'locale',
  'material3',
  'nextjs',
  'OverridableComponent',
  'tokenFiles',
  'PigmentContainer',
  'PigmentGrid',
  'PigmentStack',
  'transitions',
  'zero-styled',
]);

const folderOf = (name) => path.join(root, 'packages', name);
const readSource = (name, file) => readFileSync(path.join(folderOf(name), 'src', file), 'utf8');
const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

function manifest(name) {
  const target = (file) => ({ import: `./dist/esm/${file}.js`, require: `./dist/cjs/${file}.js` });
  const subpaths = entriesOf(folderOf(name)).map((entry) => [`./${entry.name}`, target(`${entry.folder}/index`)]);
  return toJson({
    ...JSON.parse(readFileSync(path.join(folderOf(name), 'package.json'), 'utf8')),
    main: './dist/cjs/index.js',
    module: './dist/esm/index.js',
    types: './dist/esm/index.d.ts',
    exports: {
      '.': target('index'),
      ...Object.fromEntries(subpaths),
      ...ASSETS[name],
      './package.json': './package.json',
    },
  });
}

function barrel(packageName) {
  const lines = entriesOf(folderOf(packageName))
    .filter(({ name }) => !NOT_IN_ROOT.has(name))
    .flatMap(({ name, folder }) => {
      if (NAMESPACES.has(name)) return `export * as ${name} from './${folder}';`;
      const source = readSource(packageName, `${folder}/index.ts`);
      const named = /\bas default\b/.test(source) ? [`export { default as ${name} } from './${folder}';`] : [];
      return [...named, `export * from './${folder}';`];
    });
  return HEADER + lines.join('\n');
}

/** A recipe `X.recipe.ts` that exports `XClassKey` gives the theme key `MuiX`, with `XProps` from its folder. */
function themedComponents() {
  const components = sourceFiles(folderOf('material')).flatMap((file) => {
    const [, folder, name] = /^(.*)\/(\w+)\.recipe\.ts$/.exec(file) ?? [];
    if (!name || !readSource('material', file).includes(`export type ${name}ClassKey`)) return [];
    const types = existsSync(path.join(folderOf('material'), 'src', folder, `${name}.types.ts`))
      ? `${name}.types`
      : name;
    return { name, props: `../${folder}/${types}`, recipe: `../${folder}/${name}.recipe` };
  });
  const each = (line) => components.map(line).join('\n');
  return `${HEADER}${each(({ name, props, recipe }) => `import type { ${name}Props } from '${props}';\nimport type { ${name}ClassKey } from '${recipe}';`)}

    export interface BuiltInProps {\n${each(({ name }) => `Mui${name}: ${name}Props;`)}}

    export interface BuiltInClassKeys {\n${each(({ name }) => `Mui${name}: ${name}ClassKey;`)}}`;
}

function sourcePaths() {
  const paths = publishedPackages.flatMap((name) => {
    const source = `./packages/${name}/src`;
    const families = new Set(entriesOf(folderOf(name)).map(({ folder }) => path.posix.dirname(folder)));
    const folders = [...families].sort().map((family) => `./${path.posix.join(source, family)}/*/index.ts`);
    return [
      [`@lamella/${name}`, [`${source}/index.ts`]],
      ...entriesOf(folderOf(name))
        .filter((entry) => entry.name.includes('/'))
        .map((entry) => [`@lamella/${name}/${entry.name}`, [`${source}/${entry.folder}/index.ts`]]),
      ...(folders.length > 0 ? [[`@lamella/${name}/*`, folders]] : []),
    ];
  });
  return toJson({ compilerOptions: { paths: Object.fromEntries(paths) } });
}

const files = {
  ...Object.fromEntries(publishedPackages.map((name) => [`packages/${name}/package.json`, manifest(name)])),
  'packages/base/src/index.ts': barrel('base'),
  'packages/material/src/index.ts': barrel('material'),
  'packages/material/src/theme/builtInComponents.ts': themedComponents(),
  'tsconfig.paths.json': sourcePaths(),
};

for (const [name, draft] of Object.entries(files)) {
  const file = path.join(root, name);
  const text = name.endsWith('.ts') ? await format(draft, { ...(await resolveConfig(file)), filepath: file }) : draft;
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} does not match the folders. Run: node scripts/sync-entries.mjs`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, text);
  }
}
