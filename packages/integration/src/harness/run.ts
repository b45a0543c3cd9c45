import { spawn } from 'node:child_process';
import path from 'node:path';

export const repository = path.resolve(import.meta.dirname, '../../../..');

/** The environment of a user's shell: the pinned pnpm, and nothing that npm or vitest set for the checkout. */
export function environmentIn(folder: string): NodeJS.ProcessEnv {
  const inherited = /^(NODE_ENV|NODE_PATH|VITEST.*|npm_(package|lifecycle)_.*|npm_config_local_prefix|INIT_CWD)$/;
  const PATH = [folder, path.join(repository, '.tools')]
    .map((base) => path.join(base, 'node_modules/.bin'))
    .concat(process.env.PATH!)
    .join(path.delimiter);
  const kept = Object.entries(process.env).filter(([name]) => !inherited.test(name));
  return { ...Object.fromEntries(kept), PATH, NO_COLOR: '1', NEXT_TELEMETRY_DISABLED: '1' };
}

/** Runs a command in a folder and gives its standard output. A failure throws with all that it printed. */
export function run(folder: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd: folder, env: environmentIn(folder), stdio: ['ignore', 'pipe', 'pipe'] });
    const printed = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text: string) => (printed.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (printed.stderr += text));
    child.on('error', reject).on('close', (status) => {
      if (status === 0) resolve(printed.stdout);
      else reject(new Error(`${command} ${args.join(' ')} failed in ${folder}:\n${printed.stdout}${printed.stderr}`));
    });
  });
}
