import { readdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { installApp, tarballOf } from '../harness/app';
import { evaluate, exportsInNode, specifiersOf } from './everyPath';

const REACT = { react: '19.3.1', 'react-dom': '19.3.1' };
const EMOTION = { '@emotion/react': '11.14.0', '@emotion/styled': '11.14.1' };
const TSC = ['--noEmit', '--strict', '--skipLibCheck', '--target', 'es2022', '--types', 'react'];
const PRELUDE = `const { createElement: h } = await load('react');
  const { renderToString } = await load('react-dom/server');`;

const install = (dependencies) => installApp({ manifest: { dependencies } });
const installed = (app) => readdirSync(path.join(app.folder, 'node_modules/.pnpm')).join(' ');

it('uses tokens alone', async () => {
  const app = await install({ '@lamella/tokens': '*' });
  expect(installed(app)).not.toMatch(/react|emotion/);
  await exportsInNode(app, specifiersOf('tokens'));
  expect(await evaluate(app, 'module', `return (await load('@lamella/tokens')).alpha('#000', 0.5)`)).toBe(
    'rgba(0, 0, 0, 0.5)',
  );
  const stylesheet = `return require('fs').readFileSync(require.resolve('@lamella/tokens/tokens.css'), 'utf8')`;
  expect(await evaluate(app, 'commonjs', stylesheet)).toMatch(/--[\w-]+:/);
});

it('uses system alone', async () => {
  const app = await install({ '@lamella/system': '*', ...REACT, ...EMOTION });
  expect(installed(app)).not.toMatch(/@lamella\+(base|material)/);
  await exportsInNode(app, specifiersOf('system'));
  const body = `${PRELUDE} const { Box, ThemeProvider, createTheme } = await load('@lamella/system');
    return renderToString(h(ThemeProvider, { theme: createTheme({ spacing: 5 }) }, h(Box, { sx: { p: 3 } })));`;
  expect(await evaluate(app, 'module', body)).toContain('padding:15px');
});

it('uses base alone, with no Emotion installed', async () => {
  const app = await install({ '@lamella/base': '*', ...REACT });
  expect(installed(app)).not.toMatch(/emotion|@lamella\+(tokens|system|material)/);
  await exportsInNode(app, specifiersOf('base'));
  const body = `${PRELUDE} const { useSwitch } = await load('@lamella/base/switch');
    return renderToString(h(() => h('input', useSwitch({ defaultChecked: true }).getInputProps())));`;
  expect(await evaluate(app, 'module', body)).toMatch(/^<input(?=.* role="switch")(?=.* checked)/);
});

describe('the whole kit', () => {
  let app;
  beforeAll(async () => {
    app = await install({
      '@lamella/material': '*',
      '@lamella/icons': '*',
      '@mui/material': `file:${tarballOf('alias-material')}`,
      '@mui/system': `file:${tarballOf('alias-system')}`,
      '@lamella/system': '*',
      '@types/react': '19.3.4',
      jest: '27.5.1',
      typescript: '5.9.3',
      ...REACT,
      ...EMOTION,
    });
  });

  it('loads from every path, and gives the same under the names of Material UI', async () => {
    const ours = [...specifiersOf('material'), ...specifiersOf('system')];
    const exported = await exportsInNode(app, [...ours, ...ours.map((name) => name.replace('@lamella', '@mui'))]);
    expect(exported.slice(ours.length)).toEqual(exported.slice(0, ours.length));
  });

  it.each(['module', 'commonjs'])('renders default exports, as %s', async (type) => {
    const body = `${PRELUDE}
      const { default: Button } = await load('@lamella/material/Button');
      const { default: Delete } = await load('@lamella/icons/Delete');
      return renderToString(h(Button, { variant: 'contained', startIcon: h(Delete) }, 'Remove'));`;
    expect(await evaluate(app, type, body)).toMatch(/#1976d2[^]*<button[^]*MuiSvgIcon-root[^]*Remove/);
  });

  it('carries the theme, default props and direction from an ESM app to a CommonJS library', async () => {
    const body = `${PRELUDE}
      const require = (await load('node:module')).createRequire(process.cwd() + '/');
      const { ThemeProvider, createTheme } = await load('@lamella/material/styles');
      const Button = require('@lamella/material/Button').default;
      const { useRtl } = require('@lamella/system/RtlProvider');
      const theme = createTheme({
        direction: 'rtl',
        palette: { primary: { main: '#123456' } },
        components: { MuiButton: { defaultProps: { size: 'small' } } },
      });
      return renderToString(h(ThemeProvider, { theme }, h(() => h(Button, null, useRtl() ? 'rtl' : 'ltr'))));`;
    expect(await evaluate(app, 'module', body)).toMatch(/#123456[^]*MuiButton-sizeSmall[^]*>rtl</);
  });

  it('runs in Jest 27, which ignores `exports`', async () => {
    app.write(
      'kit.test.js',
      `test('renders', () => {
        const { createElement: h } = require('react');
        const Button = require('@mui/material/Button').default;
        expect(Button).toBe(require('@lamella/material').Button);
        const html = require('react-dom/server.node').renderToString(h(Button, null, h(require('@lamella/icons/Delete').default)));
        expect(html).toContain('DeleteIcon');
      });`,
    );
    // Jest 27 lacks globals that React's server renderer uses.
    app.write('globals.js', `Object.assign(global, { TextEncoder: require('util').TextEncoder });`);
    const results = await app.run(
      'jest',
      '--json',
      '--runInBand',
      '--no-cache',
      '--no-watchman',
      '--setupFiles=./globals.js',
    );
    expect(JSON.parse(results)).toMatchObject({ success: true, numPassedTests: 1 });
  });

  it.each([
    ['node10', 'commonjs', ['app.ts']],
    ['node16', 'node16', ['app.mts', 'app.cts']],
  ])('has types under %s resolution', async (resolution, module, files) => {
    const source = `import type {} from '@lamella/material/themeCssVarsAugmentation';
      import { createElement } from 'react';
      import Delete from '@lamella/icons/Delete';
      import Chip, { type ChipProps } from '@mui/material/Chip';
      import { createTheme } from '@lamella/material/styles';
      declare module '@mui/material/styles' { interface Theme { brand: string } }
      // Nothing here imports these paths.
      declare module '@mui/material/Badge' { interface BadgePropsColorOverrides { brand: true } }
      declare module '@mui/system' { interface BreakpointOverrides { tablet: true } }
      const { brand, vars, breakpoints } = createTheme({ components: { MuiBadge: { defaultProps: { color: 'brand' } } } });
      breakpoints.up('tablet');
      export const props: ChipProps = { label: brand + vars.palette.divider, icon: createElement(Delete) };
      export const chip = createElement(Chip, props);
      // @ts-expect-error
      export const wrong: ChipProps = { size: 'huge' };`;
    for (const file of files) app.write(file, source);
    expect(await app.run('tsc', ...TSC, '--moduleResolution', resolution, '--module', module, ...files)).toBe('');
  });

  it('lets a theme augment a component that the app does not import', async () => {
    app.write(
      'theme.ts',
      `import { createTheme } from '@lamella/material/styles';
      declare module '@lamella/material/Badge' { interface BadgePropsColorOverrides { brand: true } }
      createTheme({ components: { MuiBadge: { defaultProps: { color: 'brand' } } } });`,
    );
    expect(await app.run('tsc', ...TSC, '--module', 'preserve', 'theme.ts')).toBe('');
  });
});
