import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { App } from '../harness/app';
import { environmentIn } from '../harness/run';

export interface RunningServer {
  address: string;
  /** All that it has printed to standard error. */
  errors: () => string;
  stop: () => Promise<void>;
}

/** Runs one of an app's Node scripts until it prints its loopback address. */
export function startServer({ folder }: App, script: string, ...args: string[]): Promise<RunningServer> {
  const child = spawn(process.execPath, [script, ...args], { cwd: folder, env: environmentIn(folder) });
  const exited = once(child, 'exit');
  const printed = { stdout: '', stderr: '' };
  async function stop(): Promise<void> {
    child.kill();
    await exited;
  }
  return new Promise((resolve, reject) => {
    child.stderr.setEncoding('utf8').on('data', (text: string) => (printed.stderr += text));
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((printed.stdout += text)) ?? [];
      if (address) resolve({ address, errors: () => printed.stderr, stop });
    });
    exited.then(() => reject(new Error(`${script} ended in ${folder}:\n${printed.stdout}${printed.stderr}`)), reject);
  });
}
