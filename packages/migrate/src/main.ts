import { readFileSync } from 'node:fs';
import { run } from './cli';

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
// A reader that stops early, such as `head`, must not stop the move.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const catalogue = JSON.parse(readFileSync(new URL('./catalogue.json', import.meta.url), 'utf8'));
process.exitCode = await run(process.argv.slice(2), catalogue, interruption.signal);
