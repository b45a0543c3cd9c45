import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';

const folderOf = (name) => path.resolve(import.meta.dirname, '../../..', name);
const HOOK = new URL('./clientBoundary.mjs', import.meta.url).href;

/** Runs a script on the build as a server component would: with React's server exports, and no client module. */
function asServerComponent(name, script) {
  const input = `(await import('node:module')).register('${HOOK}');
    console.log(JSON.stringify(await (async () => { ${script} })()));`;
  const args = ['--conditions=react-server', '--input-type=module'];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: folderOf(name), input, encoding: 'utf8' }));
}

describe.each(['base', 'system', 'material'])('in a server component, the build of @lamella/%s', (name) => {
  it('loads from every path, and only what needs a browser is a client reference', () => {
    const { exports } = JSON.parse(readFileSync(path.join(folderOf(name), 'package.json'), 'utf8'));
    const specifiers = Object.keys(exports)
      .filter((subpath) => exports[subpath].import)
      .map((subpath) => path.posix.join('@lamella', name, subpath));
    const found = asServerComponent(
      name,
      `const found = [];
      for (const specifier of ${JSON.stringify(specifiers)})
        for (const [key, value] of Object.entries(await import(specifier)))
          found.push([key === 'default' ? specifier.split('/').pop() : key, Boolean(value?.isClientReference), Boolean(value?.$$typeof)]);
      return found;`,
    );
    const where = (test) => [...new Set(found.filter((entry) => test(...entry)).map(([key]) => key))];
    expect(where((key, isReference, isComponent) => !isReference && (isComponent || /^use[A-Z]/.test(key)))).toEqual(
      [],
    );
    expect(where((key, isReference) => isReference && /Classes$|UtilityClass$|Recipe$/.test(key))).toEqual([]);
  });
});

it('themes, colours and class tables work in a server component', () => {
  const script = `const { alpha, buttonClasses, colors, createTheme, responsiveFontSizes } = await import('@lamella/material');
    const theme = responsiveFontSizes(createTheme({ cssVariables: true, palette: { primary: colors.teal } }));
    return [alpha(theme.palette.primary.main, 0.5), theme.breakpoints.up('sm'), buttonClasses.root];`;
  expect(asServerComponent('material', script)).toEqual([
    'rgba(0, 150, 136, 0.5)',
    '@media (min-width:600px)',
    'MuiButton-root',
  ]);
});
