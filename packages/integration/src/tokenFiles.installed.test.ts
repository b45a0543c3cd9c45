import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { installApp } from './harness/app';

const THEME = `import { createTheme, responsiveFontSizes } from '@lamella/material/styles';
const options: object = { palette: { ochre: { main: '#e3d026' } }, typography: { poster: { fontSize: 64 } }, spacing: [0, 4, 8] };
export const theme = responsiveFontSizes(createTheme({ ...options, cssVariables: true }));`;

it('runs lamella-tokens in an app, and writes TypeScript that compiles', async () => {
  const app = await installApp({
    from: 'packages/material/src/tokenFiles/fixtures',
    manifest: {
      dependencies: {
        '@lamella/material': '*',
        '@emotion/react': '11.14.0',
        '@emotion/styled': '11.14.1',
        '@types/react': '19.3.4',
        react: '19.3.1',
        'react-dom': '19.3.1',
        typescript: '5.9.3',
      },
    },
  });
  app.write('theme.ts', THEME);
  await app.run('lamella-tokens', 'export', 'theme.ts', '--out', 'theme.tokens.json');
  await Promise.all([
    app.run('lamella-tokens', 'import', 'theme.tokens.json', '--out', 'again.ts'),
    app.run('lamella-tokens', 'import', 'material-theme.json', '--material3', '--out', 'material3.ts'),
  ]);
  expect(JSON.parse(await app.run('lamella-tokens', 'export', 'again.ts'))).toEqual(
    JSON.parse(readFileSync(path.join(app.folder, 'theme.tokens.json'), 'utf8')),
  );

  const flags = '--noEmit --strict --skipLibCheck --module preserve --target es2022'.split(' ');
  expect(await app.run('tsc', ...flags, 'again.ts', 'material3.ts')).toBe('');
});
