import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/*.fixture.tsx', 'apps/docs/src/site/testing/**'];
const COMPONENT_CLASS = /\.Mui[A-Z]\w+-/;
const REFERENCE = { regex: '^(@mui/|mui9|prop-types$)', message: 'Material UI is for comparisons only.' };
const OTHER_PACKAGE = {
  regex: '^(\\.\\./)+(packages/)?(tokens|base|system|material|icons)/(src|dist)',
  message: 'Import another package by its name.',
};

/** Forbids a layer every Lamella package but `allowed`, and the `banned` modules. */
function layer(folder, allowed, banned = []) {
  const lamella = {
    regex: `^@lamella/(?!(${allowed.join('|') || '$^'})(/|$))`,
    message: `${folder} may use ${allowed.length > 0 ? `only ${allowed.join(', ')}` : 'no other Lamella package'}.`,
  };
  const others = banned.map((regex) => ({ regex, message: `${folder} must work without it.` }));
  return {
    files: [`${folder}/src/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [lamella, REFERENCE, OTHER_PACKAGE, ...others] }] },
  };
}

export default typescript.config(
  { ignores: ['**/dist', '.tools', '**/.turbo'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'import-x': importX, 'react-hooks': reactHooks },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.json' })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useLayoutEffectOnClient' }],
      // Empty interfaces are what users augment.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layer('packages/tokens', [], ['^react', '^@emotion/']),
  layer('packages/base', [], ['^@emotion/']),
  layer('packages/system', ['tokens']),
  layer('packages/material', ['tokens', 'system', 'base']),
  layer('packages/icons', ['material']),
  layer('apps/docs', ['tokens', 'system', 'base', 'material', 'icons']),
  {
    files: ['packages/{system,material}/src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `Literal[value=${COMPONENT_CLASS}], TemplateElement[value.raw=${COMPONENT_CLASS}]`,
          message: 'Apps can rename this class. Use `selectorOf`.',
        },
      ],
    },
  },
  { files: ['packages/tokens/src/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document'] } },
);
