import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PACKAGES } from '../harness/packOnce';
import { repository, run } from '../harness/run';

it.each([
  ['patch', 2],
  ['minor', 1],
])('gives every published package the next %s version, after a change to one', async (bump, place) => {
  const copy = mkdtempSync(path.join(tmpdir(), 'lamella-versions-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifests = readdirSync(path.join(repository, 'packages')).map((name) => `packages/${name}/package.json`);
  for (const file of [...manifests, 'package.json', 'pnpm-workspace.yaml', '.changeset/config.json']) {
    cpSync(path.join(repository, file), path.join(copy, file));
  }
  symlinkSync(path.join(repository, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
  writeFileSync(path.join(copy, '.changeset/change.md'), `---\n'@lamella/tokens': ${bump}\n---\n\nA change.\n`);
  const published = () =>
    manifests.map((file) => JSON.parse(readFileSync(path.join(copy, file), 'utf8'))).filter((json) => !json.private);
  const parts = published()[0].version.split('.').map(Number);
  const next = parts.map((part, index) => (index < place ? part : index === place ? part + 1 : 0)).join('.');

  await run(copy, 'git', 'init');
  await run(copy, 'changeset', 'version');
  expect(Object.fromEntries(published().map(({ name, version }) => [name, version]))).toEqual(
    Object.fromEntries(PACKAGES.map((name) => [`@lamella/${name}`, next])),
  );
});
