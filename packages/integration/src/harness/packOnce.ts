import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { repository, run } from './run';

export const PACKAGES = [
  'tokens',
  'base',
  'system',
  'material',
  'icons',
  'migrate',
  'alias-material',
  'alias-system',
] as const;
export type PackageName = (typeof PACKAGES)[number];

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, with a tarball of each package. It is removed after the run. */
    scratch: string;
  }
}

/** Vitest's global set-up: packs the built packages once for all test files. */
export default async function packOnce(project: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'lamella-'));
  await Promise.all(
    PACKAGES.map((name) =>
      run(path.join(repository, 'packages', name), 'pnpm', 'pack', '--out', path.join(scratch, `${name}.tgz`)),
    ),
  );
  project.provide('scratch', scratch);
  return () => {
    if (!process.env.KEEP_APPS) rmSync(scratch, { recursive: true, force: true });
  };
}
