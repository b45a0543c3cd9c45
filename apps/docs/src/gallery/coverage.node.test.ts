import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';

const MATERIAL = path.resolve(import.meta.dirname, '../../../../packages/material/package.json');

/** Public paths that draw nothing of their own. */
const UNSEEN = [
  'DefaultPropsProvider',
  'GlobalStyles',
  'InitColorSchemeScript',
  'NoSsr',
  'OverridableComponent',
  'Portal',
  'Unstable_TrapFocus',
];
/** It is deprecated, and warns when it renders. */
const DEPRECATED = ['GridLegacy'];
/** Other names of components that are shown. */
const ALIASES = ['PigmentContainer', 'PigmentGrid', 'PigmentStack'];

it('shows every public component', () => {
  const { exports } = JSON.parse(readFileSync(MATERIAL, 'utf8'));
  const components = Object.keys(exports).flatMap((entry) => /^\.\/([A-Z]\w+)$/.exec(entry)?.[1] ?? []);
  // ESLint refuses an import that is not used.
  const imported = readdirSync(import.meta.dirname, { recursive: true })
    .filter((file) => /(?<!\.fixture)\.tsx$/.test(file))
    .map((file) => readFileSync(path.join(import.meta.dirname, file), 'utf8'))
    .flatMap((source) => /import {([^}]*)} from '@lamella\/material'/.exec(source)?.[1].match(/\w+/g) ?? []);

  expect(components.length).toBeGreaterThan(100);
  expect(components.filter((name) => ![...imported, ...UNSEEN, ...DEPRECATED, ...ALIASES].includes(name))).toEqual([]);
});
