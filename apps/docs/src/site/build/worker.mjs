// Plain JavaScript, because Node starts it without a compiler.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { createBuilder, runnerImport } from 'vite';

const { root } = workerData;
const builder = await createBuilder({ root, logLevel: 'warn' });
const { ssr } = builder.environments;
await builder.build(ssr);

const server = await import(pathToFileURL(path.resolve(root, ssr.config.build.outDir, 'server.js')).href);
const { module } = await runnerImport(path.join(import.meta.dirname, 'prerender.ts'));
parentPort.postMessage(await module.prerender(server));
