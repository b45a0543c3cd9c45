// The report of the public API in the api folder: what it should say now, and what has been lost since it was written.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { publishedPackages, root } from '../entries.mjs';
import { modulesOf, write } from '../publish/files.mjs';
import { findLosses } from './findLosses.mjs';
import { parseReport } from './parseReport.mjs';
import { printReport } from './printReport.mjs';
import { readExports } from './readExports.mjs';

const ICON_STYLES = ['', 'Outlined', 'Rounded', 'Sharp', 'TwoTone'];
const fileOf = (name) => path.join(root, 'api', `${name}.txt`);

/** The report of the declaration files, which are given by specifier. */
export const describeFiles = (files) => printReport(readExports(files));

export function lossesBetween(oldTexts, { texts, foreign }) {
  const parse = (parts) => parseReport(parts.join('\n'), foreign);
  return findLosses(parse(oldTexts), parse(Object.values(texts)));
}

function describeBuild() {
  const files = publishedPackages.flatMap((name) => {
    const folder = path.join(root, 'packages', name);
    // Subpaths first, since they name the default exports. An augmentation would change the types of the rest.
    const modules = modulesOf(folder).filter(({ code }) => code);
    return [...modules.slice(1), modules[0]].map(({ subpath, types }) => [
      path.posix.join('@lamella', name, subpath),
      path.join(folder, types.import),
    ]);
  });
  return describeFiles(Object.fromEntries(files));
}

const builtIcons = () =>
  new Set(readFileSync(path.join(root, 'packages/icons/dist/esm/index.d.ts'), 'utf8').match(/(?<=const )\w+/g));

/** A star stands for all five styles. */
function printIcons(names) {
  const left = new Set(names);
  const lines = [];
  for (const name of left) {
    const hasAllStyles = ICON_STYLES.every((style) => left.has(name + style));
    if (hasAllStyles) ICON_STYLES.forEach((style) => left.delete(name + style));
    lines.push(hasAllStyles ? `${name}*` : name);
  }
  return `${lines.join('\n')}\n`;
}

function lostIcons() {
  const built = builtIcons();
  return readFileSync(fileOf('icons'), 'utf8')
    .match(/\S+/g)
    .flatMap((line) => (line.endsWith('*') ? ICON_STYLES.map((style) => line.slice(0, -1) + style) : line))
    .filter((name) => !built.has(name))
    .map((name) => `@lamella/icons: ${name} was removed`);
}

/** What the build has removed or narrowed since the report was written. */
export function checkReport(current = describeBuild()) {
  const committed = publishedPackages.map((name) => readFileSync(fileOf(name), 'utf8'));
  return [...lossesBetween(committed, current), ...lostIcons()];
}

/** Rewrites the report from the build, and gives the losses that it thereby accepts. */
export function updateReport() {
  const current = describeBuild();
  let losses;
  try {
    losses = checkReport(current);
  } catch (error) {
    // Rewriting is also the mend for a report that is missing or has a merge conflict.
    losses = [`Unknown, since the old report could not be read. ${error.message}`];
  }
  for (const [name, text] of Object.entries({ ...current.texts, icons: printIcons(builtIcons()) }))
    write(fileOf(name), text);
  return losses;
}
