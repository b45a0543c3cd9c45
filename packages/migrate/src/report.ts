import path from 'node:path';
import type { Options, Outcome } from './migrate';
import { MUI } from './route';

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const place = (file: string, line?: number) => (path.relative('', file) || '.') + (line ? `:${line}` : '');
const section = (title: string, lines: string[]) =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : [];
/** File names and specifiers must not steer the terminal. */
const printable = (line: string) => line.replace(/\p{Cc}/gu, '\uFFFD');

const ALIAS_ADVICE = [
  'Point @mui/material and @mui/system at Lamella by alias, or the app would run two themes.',
  "The recipes for npm, pnpm and Vite are in docs/migrating.md of Lamella's repository, under By alias.",
  'In TypeScript, add the `paths` on that page too, so that both names share their theme augmentations.',
  'An alias cannot supply a path or a name that Lamella lacks: mend those first.',
];

function nextSteps(outcome: Outcome, { route, dryRun }: Options): string[] {
  if (outcome.interrupted) return ['Interrupted. No file is half written: run the command again to finish.'];
  const steps: string[] = [];
  if (route.reverse) {
    if (outcome.kept.length > 0) steps.push('The app runs two themes until nothing needs Lamella any more.');
    if (outcome.changed.length > 0) steps.push('Remove any alias that points Material UI at Lamella.');
  } else if (outcome.kept.some(({ name, aliased }) => name !== MUI.icons && !aliased)) {
    steps.push(...ALIAS_ADVICE);
  }
  if (!outcome.hasManifest && outcome.changed.length > 0) {
    steps.push("No package.json was found. Run the command on the app's folder to move the dependencies too.");
  }
  if (dryRun) steps.push('This was a dry run: nothing was written.');
  else if (outcome.changedManifests.length > 0) steps.push('Now install the dependencies, to update the lock file.');
  return steps;
}

export function report(outcome: Outcome, options: Options): string {
  const { changed, changedManifests, leftovers, kept, skipped, failures } = outcome;
  const moves = changed.flatMap(({ file, moves }) =>
    moves.map(({ line, from, to }) => `${place(file, line)}  ${from} -> ${to}`),
  );
  const [move, update] = options.dryRun ? ['Would move', 'Would update'] : ['Moved', 'Updated'];
  const lines = [
    ...section('Would change:', options.dryRun ? moves : []),
    ...section(
      'Skipped (name a path to include it):',
      skipped.map(({ file, why }) => `${place(file)}  ${why}`),
    ),
    ...section(
      'Could not move:',
      leftovers.flatMap(({ file, line, problem, mend }) => [`${place(file, line)}  ${problem}`, `  ${mend}`]),
    ),
    ...section(
      'Failed, and left whole:',
      failures.map(({ file, line, message }) => `${place(file, line)}  ${message}`),
    ),
    ...section(
      'Dependencies that stay:',
      kept.map(({ file, name, neededBy }) => `${place(file)}  ${name}, for ${neededBy.join(', ')}`),
    ),
    `${move} ${count(moves.length, 'specifier')} in ${changed.length} of ${count(outcome.read, 'file')}; ` +
      `${leftovers.length} left to mend; ${count(failures.length, 'file')} failed.`,
    ...changedManifests.map((file) => `${update} ${place(file)}.`),
    ...nextSteps(outcome, options),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
