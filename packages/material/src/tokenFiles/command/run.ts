import { fail, formatNote, quote, TokenFileError, type TokenNote } from '@lamella/tokens/dtcg';
import { exportTokens } from '../export/exportTokens';
import { importTokens } from '../import/importTokens';
import { treeOf } from '../tree';
import { readArguments, USAGE, type Job } from './arguments';
import { failOn, isAmong, readInputs, writeAtomically } from './files';
import { loadModule } from './loadModule';

interface Source {
  theme: object;
  /** The paths and file descriptors that were read. */
  inputs: Array<string | number>;
  unused: TokenNote[];
  warnings: TokenNote[];
  summary: string;
}

const EXIT = { done: 0, badInput: 1, wrongArguments: 2, strict: 3 };
const THEME_KEYS = [
  'palette',
  'colorSchemes',
  'typography',
  'spacing',
  'shape',
  'breakpoints',
  'components',
  'seed',
  'roles',
];

const tell = (line: string): boolean => process.stderr.write(`${line}\n`);

async function readTokens({ inputs, reading, material3 }: Job): Promise<Source> {
  const files = await readInputs(inputs);
  const result = importTokens(files, reading);
  if (material3 && !result.material3) {
    fail(
      { file: inputs[0], path: '' },
      'It has no Material 3 roles, such as primary and primaryContainer. Leave out --material3.',
    );
  }
  // A file exported from a Material 3 theme has no seed of its own, and is that theme whether or not it is asked for.
  const isMaterial3 = material3 || result.material3?.colorSchemes !== undefined;
  return {
    ...result,
    theme: isMaterial3 ? result.material3! : result.options,
    inputs: [...files.map(({ name }) => name), ...(inputs.includes('-') ? [0] : [])],
    summary: `Tokens: ${result.used} used, ${result.unused.length} unused. `,
  };
}

async function readTheme({ inputs: [file], exportName }: Job): Promise<Source> {
  const place = { file, path: '' };
  if (/\.(json|tokens)$/i.test(file))
    fail(place, 'Export takes a module that exports a theme. To read a token file, use import.');
  const loaded = await loadModule(file).catch((error) => failOn(file, 'loaded', error));
  // The exports of a CommonJS module are the theme itself, or hold it.
  const exports = {
    default: loaded.exports,
    ...loaded.exports,
    ...(treeOf(loaded.exports.default).__esModule === true && treeOf(loaded.exports.default)),
  };
  const entries = Object.entries(exports).filter(
    ([name, value]) => name !== 'module.exports' && THEME_KEYS.some((key) => key in treeOf(value)),
  );
  const finished = entries.filter(([, value]) => 'unstable_sx' in treeOf(value));
  const candidates = finished.length > 0 ? finished : entries;
  const named = (exportName ? entries : candidates).find(([name]) => name === (exportName ?? 'default'));
  const [, theme] = named ?? (!exportName && candidates.length === 1 ? candidates[0] : []);
  if (!theme) {
    const choice =
      entries.length > 0
        ? `Choose with --name: ${entries.map(([name]) => name).join(', ')}.`
        : 'Export the result of createTheme.';
    fail(
      place,
      `It exports ${exportName ? `no theme as ${quote(exportName)}` : entries.length > 0 ? 'several themes' : 'no theme'}. ${choice}`,
    );
  }
  return { theme, inputs: loaded.sources, unused: [], warnings: [], summary: '' };
}

async function perform(job: Job): Promise<number> {
  const { out, inputs, strict } = job;
  const source = await (job.command === 'import' ? readTokens : readTheme)(job);
  if (out !== undefined && isAmong(out, source.inputs)) {
    tell(
      `lamella-tokens: ${formatNote({ file: out, reason: 'It is an input, and is not overwritten. Choose another --out.' })}`,
    );
    return EXIT.wrongArguments;
  }
  const { text, skipped } = exportTokens(source.theme, job.writing);
  for (const note of source.unused) tell(`Unused: ${formatNote(note)}`);
  for (const note of skipped) tell(`Left out: ${formatNote({ file: inputs[0], ...note })}`);
  for (const note of source.warnings) tell(`Warning: ${formatNote(note)}`);
  if (strict && source.unused.length + skipped.length > 0) {
    tell(`${source.summary}Nothing was written, because of --strict.`);
    return EXIT.strict;
  }
  if (out === undefined) process.stdout.write(text);
  else writeAtomically(out, text);
  if (out !== undefined || source.summary) tell(`${source.summary}${out === undefined ? '' : `Wrote ${out}.`}`.trim());
  return EXIT.done;
}

/** Runs the `lamella-tokens` command, and returns its exit code. */
export async function run(args: string[], version: string): Promise<number> {
  let job: ReturnType<typeof readArguments>;
  try {
    job = readArguments(args);
  } catch (error) {
    tell(`lamella-tokens: ${(error as Error).message}\nFor the usage, run lamella-tokens --help.`);
    return EXIT.wrongArguments;
  }
  if (typeof job === 'string') {
    process.stdout.write(job === 'help' ? USAGE : `${version}\n`);
    return EXIT.done;
  }
  try {
    return await perform(job);
  } catch (error) {
    const reason = (error as Error).message.replace(/^Lamella: /, '');
    const problems = error instanceof TokenFileError ? error.problems : [{ file: job.inputs[0], reason }];
    for (const problem of problems) tell(`lamella-tokens: ${formatNote(problem)}`);
    if (job.out !== undefined) tell('Nothing was written.');
    return EXIT.badInput;
  }
}
