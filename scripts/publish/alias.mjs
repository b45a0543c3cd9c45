// Writes an alias package into dist: every path of its one dependency, re-exported.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { readManifest } from './files.mjs';
import { writeForwarders } from './forwarders.mjs';

const [target] = Object.keys(readManifest('.').dependencies);
rmSync('dist', { recursive: true, force: true });
const companions = target === '@lamella/material' ? ['@mui/system'] : [];
const locate = ({ subpath }) => path.posix.join(target, subpath);
writeForwarders(path.join('node_modules', target), 'dist', locate, companions);
