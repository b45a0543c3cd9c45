import { existsSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Catalogue } from './catalogue/types';
import { isKnownFile } from './files/findFiles';
import { migrate } from './migrate';
import { report } from './report';
import { createRoute } from './route';

const USAGE = `Usage: lamella-migrate [options] [folder or file ...]

Moves imports and package.json from Material UI 7 to Lamella. The default folder is the current one.

  --dry-run   List the changes, and write nothing
  --reverse   Move from Lamella back to Material UI 7
  --version   Print the version
  --help      Print this text
`;

const FLAGS = {
  'dry-run': { type: 'boolean', default: false },
  reverse: { type: 'boolean', default: false },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

function readArguments(args: string[]) {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  for (const target of positionals) {
    if (!existsSync(target)) throw new Error(`There is no folder or file at "${target}".`);
    if (!statSync(target).isDirectory() && !isKnownFile(target)) {
      throw new Error(`"${target}" is not a folder, a JavaScript or TypeScript file, or a package.json.`);
    }
  }
  return { ...values, targets: positionals.length > 0 ? positionals : ['.'] };
}

/** One line that updates on a terminal; in a log, a line for each tenth. */
function showProgress(done: number, total: number) {
  const steps = process.stderr.isTTY ? 100 : Math.min(10, Math.ceil(total / 50));
  if (Math.floor((done * steps) / total) === Math.floor(((done - 1) * steps) / total)) return;
  process.stderr.write(`Read ${done} of ${total} files${process.stderr.isTTY && done < total ? '\r' : '\n'}`);
}

/** Runs the command, and returns its exit code. */
export async function run(args: string[], catalogue: Catalogue, signal: AbortSignal): Promise<number> {
  let input: ReturnType<typeof readArguments>;
  try {
    input = readArguments(args);
  } catch (error) {
    process.stderr.write(`lamella-migrate: ${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  if (input.help || input.version) {
    process.stdout.write(input.help ? USAGE : `${catalogue.lamella.version}\n`);
    return 0;
  }

  const route = createRoute(catalogue, input.reverse);
  const options = { targets: input.targets, route, dryRun: input['dry-run'], signal, onProgress: showProgress };
  const outcome = await migrate(options);
  process.stdout.write(report(outcome, options));
  if (outcome.interrupted) return 130;
  return outcome.failures.length > 0 ? 1 : 0;
}
