import { readFileSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { describeWithChromium } from '@lamella/testing/browser';
import { beforeAll, describe, expect, it } from 'vitest';
import { installApp, tarballOf } from '../harness/app';
import { repository } from '../harness/run';
import { describeCompanions } from './companions';
import { describeDataGrid } from './dataGrid';
import { describeDatePickers } from './datePickers';
import { importsOf } from './importsOf';
import { bundleApp, openScene } from './scenes';

const LIBRARIES = [
  '@mui/icons-material',
  '@mui/lab',
  '@mui/x-data-grid',
  '@mui/x-date-pickers',
  '@mui/x-internals',
  '@mui/x-virtualizer',
  'material-ui-popup-state',
];

let app, bundle;
beforeAll(async () => {
  const overrides = {
    '@mui/material': `file:${tarballOf('material')}`,
    '@mui/system': `file:${tarballOf('system')}`,
  };
  app = await installApp({ from: 'packages/integration/fixtures/libraries', manifest: { pnpm: { overrides } } });
  bundle = await bundleApp(app.folder);
});

describe('an app with libraries for Material UI, on the alias', () => {
  const store = () => path.join(app.folder, 'node_modules/.pnpm');
  const folderOf = (name) => {
    const entry = readdirSync(store()).find((folder) => folder.startsWith(`${name.replace('/', '+')}@`));
    return realpathSync(path.join(store(), entry, 'node_modules', name));
  };
  let found;
  /** Each import of every library, as a specifier and its names. */
  const imported = (kind) =>
    (found ??= LIBRARIES.map((name) => importsOf(folderOf(name)))).flatMap((imports) => Object.entries(imports[kind]));

  it('holds no Material UI', () => {
    const real = /@mui\+(material|system|styled-engine|private-theming)@/;
    expect(readdirSync(store()).filter((folder) => real.test(folder))).toEqual([]);
    expect(bundle.inputs.filter((file) => file.endsWith('/RtlProvider/RtlProvider.js'))).toEqual([
      expect.stringContaining('@lamella/system/'),
    ]);
  });

  it('has every value that the libraries import, in ESM and CommonJS', async () => {
    const values = imported('values');
    expect(values).toContainEqual(['@mui/system', expect.arrayContaining(['unstable_resolveBreakpointValues'])]);
    app.write(
      'missing.mjs',
      `import { createRequire } from 'node:module';
      for (const [specifier, names] of ${JSON.stringify(values)})
        for (const module of [await import(specifier), createRequire(import.meta.url)(specifier)])
          for (const name of names) if (module[name] === undefined) console.log(specifier, name);`,
    );
    expect(await app.run('node', 'missing.mjs')).toBe('');
  });

  it('type-checks, and has every type that the libraries import', async () => {
    const types = imported('types');
    expect(types).toContainEqual(['@mui/material/internal', expect.arrayContaining(['InternalStandardProps'])]);
    const lines = types.map(
      ([specifier, names], index) =>
        `export type { ${names.map((name) => `${name} as ${name}${index}`)} } from '${specifier}';`,
    );
    app.write('src/imported.ts', lines.join('\n'));
    expect(await app.run('node', path.join(repository, 'node_modules/typescript/bin/tsc'))).toBe('');
  });

  it('renames the classes of both sides once both generators are configured', async () => {
    const script = `
      const fromLab = require('module').createRequire(require.resolve('@mui/lab'));
      const rename = (name) => 'app-' + name;
      require('@mui/material/className').unstable_ClassNameGenerator.configure(rename);
      fromLab('@mui/utils/ClassNameGenerator').default.configure(rename);
      console.log(require('@mui/material/Chip').chipClasses.root, require('@mui/lab/Timeline').timelineClasses.root);`;
    expect(await app.run('node', '--input-type=commonjs', '-e', script)).toBe(
      'app-MuiChip-root app-MuiTimeline-root\n',
    );
  });

  it('has the versions that the manual names', () => {
    const manual = readFileSync(path.join(repository, 'docs/libraries.md'), 'utf8');
    for (const name of LIBRARIES.filter((name) => !/internals|virtualizer/.test(name))) {
      const { version } = JSON.parse(readFileSync(path.join(folderOf(name), 'package.json'), 'utf8'));
      expect(manual).toContain(`\`${name}\` | ${version} |`);
    }
  });
});

describeWithChromium('libraries for Material UI, in Chromium', (newPage) => {
  const open = (address, options) => openScene(newPage, bundle.script, address, options);
  describeDataGrid(open);
  describeDatePickers(open);
  describeCompanions(open);
});
