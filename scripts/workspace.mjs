// The npm scripts' front door. It fetches the pinned pnpm into .tools, so a fresh clone needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const tools = path.join(root, '.tools');
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

const env = {
  ...process.env,
  PATH: [tools, root]
    .map((folder) => path.join(folder, 'node_modules/.bin'))
    .concat(process.env.PATH)
    .join(path.delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

function start(command, args, stdio) {
  // On Windows these commands are .cmd files, which only a shell can start.
  const shell = process.platform === 'win32';
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, error } = spawnSync(command, quoted, { cwd: root, env, stdio, shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

const run = (command, ...args) => start(command, args, 'inherit');

function fetchPnpm() {
  const wanted = readJson(path.join(root, 'package.json')).packageManager;
  const manifest = path.join(tools, 'node_modules/pnpm/package.json');
  if (existsSync(manifest) && `pnpm@${readJson(manifest).version}` === wanted) return;
  run('npm', 'install', '--prefix', '.tools', '--no-save', '--no-audit', '--no-fund', '--loglevel=error', wanted);
}

const install = () => run('pnpm', 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false');
const build = (...args) => run('turbo', 'run', 'build', '--output-logs=errors-only', ...args);
const buildPackages = () => build('--filter=./packages/*');

const tasks = {
  build,
  start(...args) {
    build();
    run('pnpm', '--filter=@lamella/docs', 'run', 'serve', ...args);
  },
  test(...args) {
    build();
    run('vitest', 'run', ...args);
    if (env.REACT) return;
    env.REACT = '18';
    // A second pass through Chromium would take CI past its time.
    run('vitest', 'run', '--project=dom', '--project=node', ...args);
  },
  bench(...args) {
    buildPackages();
    run('pnpm', '--filter=@lamella/bench', 'run', 'bench', ...args);
  },
  api() {
    buildPackages();
    run('node', 'scripts/api/update.mjs');
  },
  tarballs(folder = 'tarballs') {
    buildPackages();
    const target = path.resolve(process.env.INIT_CWD ?? '.', folder);
    for (const name of readJson(path.join(root, '.changeset/config.json')).fixed[0]) {
      const file = path.join(target, `${path.posix.basename(name)}.tgz`);
      start(
        'pnpm',
        [`--dir=packages/${path.posix.basename(name)}`, 'pack', `--out=${file}`],
        ['ignore', 'ignore', 'inherit'],
      );
      console.log(file);
    }
  },
  size(...args) {
    buildPackages();
    run('node', 'apps/bench/src/size/run.mjs', ...args);
  },
  lint() {
    run('node', 'scripts/sync-entries.mjs', '--check');
    run('eslint', '--max-warnings=0', '.');
    // Prettier lists a folder before it reads .prettierignore, and the built icons are 20,000 files.
    run('prettier', '--check', '--log-level=warn', '.', '!**/dist/**');
  },
  typecheck: () => run('tsc', '-p', '.'),
};

const [task, ...args] = process.argv.slice(2);
if (task !== 'pnpm' && !Object.hasOwn(tasks, task)) {
  console.error(`Unknown task "${task}". Choose one of: pnpm, ${Object.keys(tasks).join(', ')}.`);
  process.exit(2);
}
fetchPnpm();
if (task === 'pnpm') {
  run('pnpm', ...args);
} else {
  install();
  tasks[task](...args);
}
