import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { INSTALL, createApp, tarballOf } from '../harness/app';
import { serveRegistry } from '../harness/registry';
import { read } from './recipes';
import { WRITTEN_FOR_MUI, expectToRunOnLamella } from './runsOnLamella';

it('moves an app with no library on Material UI, which then installs and runs without it', async ({
  onTestFinished,
}) => {
  const registry = await serveRegistry();
  onTestFinished(registry.close);
  const app = createApp(WRITTEN_FOR_MUI);
  app.write('.npmrc', registry.npmrc);
  app.write('package.json', read(app, 'package.json').replace(/.*@mui\/(lab|x-data-grid).*\n/g, ''));
  app.write(
    'src/Status.tsx',
    `\uFEFFimport Avatar from "@mui/material/Avatar";\r\n
    export const Status = () => <Avatar role="img" aria-label="Café" sx={{ bgcolor: 'primary.main' }} />;\r\n`,
  );
  const files = ['package.json', ...readdirSync(path.join(app.folder, 'src')).map((file) => `src/${file}`)];
  const contents = () => files.map((file) => read(app, file));
  const migrate = (...args) => app.run('npx', '--yes', '--package', tarballOf('migrate'), 'lamella-migrate', ...args);
  const before = contents();

  expect(await migrate('--dry-run')).toContain('src/Status.tsx:1  @mui/material/Avatar -> @lamella/material/Avatar');
  expect(contents()).toEqual(before);
  expect(await migrate()).toContain('Moved 9 specifiers in 3 of 3 files; 0 left to mend; 0 files failed.');
  expect(contents().slice(1)).toEqual(before.slice(1).map((text) => text.replaceAll('@mui/', '@lamella/')));
  expect(await migrate()).toContain('Moved 0 specifiers');

  await app.run('pnpm', ...INSTALL.pnpm);
  expect(read(app, 'pnpm-lock.yaml')).not.toContain('@mui/');
  await expectToRunOnLamella(app);
});
