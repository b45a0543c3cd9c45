// For a package that publishes dist as its root, so that resolvers which ignore `exports` find its paths as files.
// Run as `prepack`, it writes the manifest and the texts that belong beside the code.
import { copyFileSync, existsSync } from 'node:fs';
import { root } from '../entries.mjs';
import { readManifest, write } from './files.mjs';

const { scripts: _scripts, devDependencies: _dev, publishConfig: _config, ...manifest } = readManifest('.');
write('dist/package.json', JSON.parse(JSON.stringify(manifest).replaceAll('"./dist/', '"./')));
copyFileSync(`${root}/LICENSE`, 'dist/LICENSE');
for (const file of ['README.md', 'NOTICE'].filter(existsSync)) copyFileSync(file, `dist/${file}`);
