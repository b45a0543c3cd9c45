// Usage: npm run size -- [--all] [Name,Name...]
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { BUDGETS } from './budgets.mjs';
import { BUNDLERS, compareSizes, LAMELLA, MUI } from './bundle.mjs';

const { positionals, values } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });

function sharedNames() {
  const [ours, theirs] = [LAMELLA, MUI].map(createRequire(import.meta.url));
  return Object.keys(ours).filter((name) => name in theirs);
}

function chooseRows() {
  if (!values.all && positionals.length === 0) return BUDGETS;
  const shared = sharedNames();
  const lists = values.all ? shared.filter((name) => /^[A-Z][a-z]/.test(name)).sort() : positionals;
  const rows = lists.map((title) => ({ title, names: title.split(',') }));
  const unknown = rows.flatMap(({ names }) => names).find((name) => !shared.includes(name));
  if (unknown === undefined) return rows;
  console.error(`"${unknown}" is not exported by both kits. Give names from the package root, such as Button,Chip.`);
  process.exit(2);
}

const bytes = (count) => `${count.toLocaleString('en')} B`;
const percent = (share) => (share === undefined ? '' : `${Math.round(share * 100)}%`);
const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);

const rows = chooseRows();
// Vite takes seconds for each row.
const bundlers = values.all ? ['esbuild'] : Object.keys(BUNDLERS);
print('Import', 'Bundler', 'Lamella', 'MUI 7', 'Share', 'Goal');
print(...Array(6).fill('---'));
for (const { title, names, goal } of rows) {
  for (const bundler of bundlers) {
    const { lamella, mui, share } = await compareSizes(names, bundler);
    print(title, bundler, bytes(lamella), bytes(mui), percent(share), percent(goal));
  }
}
