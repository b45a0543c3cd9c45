import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { decode, type Decoded } from './files/encoding';
import { explainFailure } from './files/explainFailure';
import { findFiles, type Found } from './files/findFiles';
import { replaceFile } from './files/replaceFile';
import { declaredIn, parseManifest, type Manifest } from './manifest/Manifest';
import { migrateManifest, type Kept } from './manifest/migrateManifest';
import { needsOf } from './manifest/needs';
import { partOf, type Route } from './route';
import { migrateSource, packagesNamedIn, type Leftover, type SourceResult } from './source/migrateSource';

export interface Options {
  targets: string[];
  route: Route;
  dryRun: boolean;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface Outcome {
  read: number;
  hasManifest: boolean;
  interrupted: boolean;
  changed: { file: string; moves: SourceResult['moves'] }[];
  changedManifests: string[];
  leftovers: (Leftover & { file: string })[];
  kept: (Kept & { file: string })[];
  skipped: Found['skipped'];
  failures: { file: string; line?: number; message: string }[];
}

/** The manifest that supplies a package to a file: the nearest that declares it, or else one of its kit. */
function supplierOf(name: string, file: string, manifests: Manifest[], { from, to }: Route): Manifest | undefined {
  const above = manifests
    .filter((manifest) => file.startsWith(path.join(path.dirname(manifest.file), path.sep)))
    .sort((a, b) => b.file.length - a.file.length);
  const partIn = (name: string) => partOf(name, from) ?? partOf(name, to);
  const isSame = (other: string) => (partIn(other) ?? other) === (partIn(name) ?? name);
  return (
    above.find(({ json }) => declaredIn(json).some(isSame)) ?? above.find(({ json }) => declaredIn(json).some(partIn))
  );
}

export async function migrate({ targets, route, dryRun, signal, onProgress }: Options): Promise<Outcome> {
  const found = findFiles(targets);
  const outcome: Outcome = {
    read: 0,
    hasManifest: found.manifests.length > 0,
    interrupted: false,
    changed: [],
    changedManifests: [],
    leftovers: [],
    kept: [],
    skipped: found.skipped,
    failures: found.failures,
  };

  function attempt(file: string, action: () => void) {
    try {
      action();
    } catch (error) {
      outcome.failures.push({ file, ...explainFailure(error as Error, file) });
    }
  }

  function save(file: string, original: Decoded, { text, leftovers }: { text: string; leftovers: Leftover[] }) {
    outcome.leftovers.push(...leftovers.map((leftover) => ({ file, ...leftover })));
    if (text !== original.text && !dryRun) replaceFile(file, original.encode(text));
    return text !== original.text;
  }

  const manifests: (Manifest & { original: Decoded })[] = [];
  for (const file of found.manifests) {
    attempt(file, () => {
      const original = decode(readFileSync(file));
      manifests.push({ file, original, json: parseManifest(original.text), imports: new Set() });
    });
  }

  for (const file of found.sources) {
    // Signals are delivered here, between two files.
    await setImmediate();
    if (signal?.aborted) return { ...outcome, interrupted: true };
    // A file that fails keeps the packages that it names, and one that cannot be read keeps them all.
    let imports = new Set<string>(Object.values(route.from));
    attempt(file, () => {
      const original = decode(readFileSync(file));
      imports = packagesNamedIn(original.text);
      const result = migrateSource(original.text, file, route);
      if (save(file, original, result)) outcome.changed.push({ file, moves: result.moves });
      imports = result.imports;
    });
    for (const name of imports) supplierOf(name, file, manifests, route)?.imports.add(name);
    outcome.read += 1;
    onProgress?.(outcome.read, found.sources.length);
  }

  // Last, since what stays in a manifest depends on what was left in its files.
  for (const manifest of manifests) {
    const { file, original } = manifest;
    attempt(file, () => {
      const result = migrateManifest(original.text, manifest, needsOf(manifest, manifests, route), route);
      outcome.kept.push(...result.kept.map((kept) => ({ file, ...kept })));
      if (save(file, original, result)) outcome.changedManifests.push(file);
    });
  }
  return outcome;
}
