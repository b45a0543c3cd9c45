import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { PACKAGES, type PackageName } from './packOnce';
import { repository, run } from './run';

export const tarballOf = (name: PackageName): string => path.join(inject('scratch'), `${name}.tgz`);

export interface AppOptions {
  /** A folder to copy, relative to the repository. */
  from?: string;
  /** Keys that replace those of the app's package.json. */
  manifest?: Record<string, unknown>;
  /** The default is pnpm, whose store makes it the quicker. */
  manager?: 'npm' | 'pnpm';
}

export interface App {
  folder: string;
  /** Runs a command with the app's binaries on PATH, and gives its output. */
  run: (command: string, ...args: string[]) => Promise<string>;
  write: (file: string, text: string) => void;
}

type Dependencies = Record<string, string>;

export const INSTALL = {
  npm: ['install', '--no-audit', '--no-fund', '--prefer-offline'],
  pnpm: ['install', '--no-frozen-lockfile', '--prefer-offline'],
};

/** A folder outside the checkout, empty or a copy of `from`, with nothing installed. */
export function createApp(from?: string): App {
  const folder = mkdtempSync(path.join(inject('scratch'), 'app-'));
  const app: App = {
    folder,
    run: (command, ...args) => run(folder, command, ...args),
    write(file, text) {
      mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      writeFileSync(path.join(folder, file), text);
    },
  };
  if (from) cpSync(path.join(repository, from), folder, { recursive: true });
  return app;
}

/** Installs an app outside the checkout. Every `@lamella` package in it, direct or not, comes from our tarball. */
export async function installApp({ from, manifest, manager = 'pnpm' }: AppOptions): Promise<App> {
  const app = createApp(from);
  const file = path.join(app.folder, 'package.json');
  const json = { private: true, ...(existsSync(file) && JSON.parse(readFileSync(file, 'utf8'))), ...manifest };
  const tarballs = Object.fromEntries(PACKAGES.map((name) => [`@lamella/${name}`, `file:${tarballOf(name)}`]));
  for (const listed of [json.dependencies, json.devDependencies] as (Dependencies | undefined)[])
    for (const name in listed) listed[name] = tarballs[name] ?? listed[name];
  const settings = manager === 'npm' ? json : (json.pnpm ??= {});
  settings.overrides = { ...settings.overrides, ...tarballs };
  app.write('package.json', JSON.stringify(json, null, 2));

  await app.run(manager, ...INSTALL[manager]);
  return app;
}
