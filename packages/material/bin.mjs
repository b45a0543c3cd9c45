#!/usr/bin/env node
import { createRequire } from 'node:module';
import { run } from './dist/esm/tokenFiles/command/run.js';

// A reader that stops early, such as `head`, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

process.exitCode = await run(process.argv.slice(2), createRequire(import.meta.url)('./package.json').version);
