import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { fixture } from '../themes.fixture';
import { run } from './run';

let folder;
beforeEach(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lamella-tokens-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const at = (name) => path.join(folder, name);
const read = (name) => fs.readFileSync(at(name), 'utf8');
function write(name, text) {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), text);
  return at(name);
}
const copy = (name) => write(name, fixture(name).content);

async function command(...args) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => (printed[name] += text)),
  );
  const code = await run(args, '1.2.3');
  spies.forEach((spy) => spy.mockRestore());
  return { code, stdout: printed.stdout, stderr: printed.stderr.replaceAll(folder + path.sep, '') };
}

it('prints its usage and version', async () => {
  expect(await command('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('Exit codes') });
  expect(await command('-v')).toMatchObject({ code: 0, stdout: '1.2.3\n' });
});

it.each([
  [[], 'The command is missing'],
  [['import'], 'Name the file'],
  [['import', 'a.json', '--fromat', 'ts'], '--fromat'],
  [['import', 'a.json', '-f', 'scss'], 'Use one of: dtcg, css, ts'],
  [['import', 'a.json', '-o', 'theme.js'], 'give --format'],
  [['export', 'a.ts', 'b.json'], 'with --out'],
  [['export', 'a.ts', '--material3'], 'not an option of export'],
])('exits with 2 for %j', async (args, message) => {
  expect(await command(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('writes the format that the name implies, and lists unused tokens', async () => {
  expect(await command('import', copy('brand.tokens.json'), '--out', at('new/theme.css'), '--prefix', 'app')).toEqual({
    code: 0,
    stdout: '',
    stderr:
      'Unused: brand.tokens.json: base.lime: Its name matches no part of a theme.\nTokens: 18 used, 1 unused. Wrote new/theme.css.\n',
  });
  expect(read('new/theme.css')).toContain('--app-palette-primary-main: #2563eb;');
  expect(fs.readdirSync(at('new'))).toEqual(['theme.css']);
});

it('reads a folder of sets, and a Theme Builder file as Material 3', async () => {
  for (const [name, json] of Object.entries(JSON.parse(fixture('studio.json').content)))
    write(`sets/${name}.json`, JSON.stringify(json));
  write('sets/package.json', '{ "name": "sets" }');
  expect((await command('import', at('sets'), '--theme', 'Sale')).stdout).toContain('main: "#e11d48"');
  expect((await command('import', copy('material-theme.json'), '--material3')).stdout).toContain(
    'export default createMaterial3Theme(',
  );
});

it('leaves the output as it was after an error or under --strict', async () => {
  const out = write('theme.ts', 'old');
  expect(await command('import', write('bad.json', '{ "a": { "$value": "{b}" } }'), '-o', out)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /^lamella-tokens: bad.json: a: The alias \{b\} names no token.*\nNothing was written.\n$/,
    ),
  });
  expect((await command('import', at('gone.json'), '-o', out)).stderr).toContain(
    'gone.json: It cannot be read: there is no such file',
  );
  expect((await command('import', copy('studio.json'), '-o', out, '--strict')).code).toBe(3);
  vi.spyOn(fs, 'renameSync').mockImplementation(() => {
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  });
  expect((await command('import', at('studio.json'), '-o', out)).stderr).toContain(
    'theme.ts: It cannot be written: the disk is full.',
  );
  expect([read('theme.ts'), fs.readdirSync(folder)]).toEqual(['old', ['bad.json', 'studio.json', 'theme.ts']]);
});

it('never overwrites an input, under any name', async () => {
  const input = copy('studio.json');
  fs.symlinkSync(input, at('link.json'));
  for (const args of [
    [input, '-o', input],
    [input, '-o', at('link.json')],
    [folder, '-o', input],
  ])
    expect(await command('import', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('It is an input'),
    });
  expect(read('studio.json')).toBe(fixture('studio.json').content);
});

it("exports a TypeScript module with the app's compiler and paths", async () => {
  const theme = write(
    'src/theme.ts',
    `import './fonts.css';\nimport { main } from '@/colors';\nexport const day: object = { palette: { primary: { main } }, spacing: (n: number) => n };\nexport const night = { palette: { mode: 'dark' } };`,
  );
  write('src/colors/index.ts', `export const main: string = '#123456';`);
  write('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  fs.mkdirSync(at('node_modules'));
  fs.symlinkSync(
    path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
    at('node_modules/typescript'),
  );

  expect((await command('export', theme)).stderr).toContain(
    'It exports several themes. Choose with --name: day, night.',
  );
  const { stdout, stderr } = await command('export', theme, '--name', 'day');
  expect(JSON.parse(stdout).palette.primary.main).toEqual({ $type: 'color', $value: '#123456' });
  expect(stderr).toBe('Left out: src/theme.ts: spacing: It is a function.\n');
  expect((await command('export', theme, '--name', 'day', '-o', at('src/colors/index.ts'))).code).toBe(2);
  expect((await command('export', write('src/bad.ts', '\nexport default {'))).stderr).toContain(
    'It cannot be loaded: bad.ts, line 2',
  );
});
