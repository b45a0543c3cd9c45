import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tarballOf } from './app';
import { PACKAGES } from './packOnce';
import { run } from './run';

export interface Registry {
  /** The line of an `.npmrc` that sends the `@lamella` scope here. */
  npmrc: string;
  /** While this is false, it has none of our packages. */
  isReleased: boolean;
  close: () => void;
}

/** Serves our tarballs on this machine, as the registry will after a release. */
export async function serveRegistry(): Promise<Registry> {
  const server = createServer(async (request, response) => {
    const asked = decodeURIComponent(request.url!);
    const name = PACKAGES.find((name) => asked === `/@lamella/${name}` || asked === `/${name}.tgz`);
    if (!name || !registry.isReleased) return response.writeHead(404).end('{}');
    const bytes = readFileSync(tarballOf(name));
    if (asked.endsWith('.tgz')) return response.end(bytes);

    const manifest = JSON.parse(await run('.', 'tar', '-xzOf', tarballOf(name), 'package/package.json'));
    const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
    const versions = { [manifest.version]: { ...manifest, dist: { tarball: `${origin}/${name}.tgz`, integrity } } };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ name: manifest.name, 'dist-tags': { latest: manifest.version }, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const npmrc = `@lamella:registry=${origin}/\nnoproxy=127.0.0.1\n`;
  const registry: Registry = { npmrc, isReleased: true, close: () => server.close() };
  return registry;
}
