// Builds the root package, `lamella`, which is what an install from a git URL gives: four packages in one dist.
// It needs only what `npm install` brings to a clone.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { publishedPackages, root } from '../entries.mjs';
import { modulesOf, readManifest, specifierTo, write } from './files.mjs';
import { writeForwarders } from './forwarders.mjs';

const sourceOf = (name) => path.join(root, 'packages', name);
const copyOf = (name) => path.join(root, 'dist/packages', name);

/** `prepare` also runs after every install in a checkout, where nobody needs this package. */
function isInstallOfCheckout() {
  const { npm_lifecycle_event, npm_config_user_agent = '', INIT_CWD = root } = process.env;
  if (npm_lifecycle_event !== 'prepare') return false;
  return !npm_config_user_agent.startsWith('npm/') || (realpathSync(INIT_CWD) + path.sep).startsWith(root + path.sep);
}

function link(target, place) {
  if (existsSync(place)) return;
  mkdirSync(path.dirname(place), { recursive: true });
  symlinkSync(target, place, 'junction');
}

function build(name) {
  // npm does not know the workspace: it has installed for the root alone, and linked no package to another.
  const installed = path.join(root, 'node_modules');
  if (!existsSync(path.join(installed, '.pnpm'))) {
    link(installed, path.join(sourceOf(name), 'node_modules'));
    link(sourceOf(name), path.join(installed, '@lamella', name));
  }
  execSync(readManifest(sourceOf(name)).scripts.build, { cwd: sourceOf(name), stdio: 'inherit' });
}

const modules = Object.fromEntries(publishedPackages.map((name) => [name, modulesOf(sourceOf(name))]));

function locate(name, { code, types }, condition, folder) {
  const file = code?.[condition] ?? types[condition].replace(/\.d\.([cm]?)ts$/, '.$1js');
  return specifierTo(path.join(copyOf(name), file), folder);
}

/** Copies a package, with relative paths in place of its siblings' names, which nothing would resolve. */
async function copy(name) {
  // The compiler is slow to load, and an install in a checkout does not need it.
  const { renameSiblings } = await import('./rename-siblings.mjs');
  const { files, version, type, sideEffects } = readManifest(sourceOf(name));
  for (const entry of files.filter((entry) => existsSync(path.join(sourceOf(name), entry))))
    cpSync(path.join(sourceOf(name), entry), path.join(copyOf(name), entry), { recursive: true });
  write(path.join(copyOf(name), 'package.json'), { version, type, sideEffects });

  for (const entry of readdirSync(copyOf(name), { recursive: true }).filter((entry) => /\.[cm]?[jt]s$/.test(entry))) {
    const file = path.join(copyOf(name), entry);
    const condition = /^dist.cjs|\.c[jt]s$/.test(entry) ? 'require' : 'import';
    const text = renameSiblings(file, readFileSync(file, 'utf8'), (specifier) => {
      const [, sibling, ...steps] = specifier.split('/');
      const module = modules[sibling]?.find(({ subpath }) => subpath === ['.', ...steps].join('/'));
      return module && locate(sibling, module, condition, path.dirname(file));
    });
    write(file, text);
  }
}

if (!isInstallOfCheckout()) {
  rmSync(path.join(root, 'dist'), { recursive: true, force: true });
  for (const name of publishedPackages) {
    build(name);
    await copy(name);
    writeForwarders(sourceOf(name), path.join(root, 'dist', name), (...args) => locate(name, ...args));
    // The root is an ES module for the sake of the scripts, and a forwarder's index.js is not.
    // tsconfig's `paths` lead to these folders, and must find the declarations that `exports` gives a bundler.
    const manifest = { type: 'commonjs', sideEffects: false, types: './index.d.mts' };
    for (const { subpath } of modules[name]) write(path.join(root, 'dist', name, subpath, 'package.json'), manifest);
  }
}
