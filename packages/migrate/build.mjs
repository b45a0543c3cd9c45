// Builds the command and its catalogue of what Lamella exports, into dist or the folder given by --out.
// With --record <node_modules>, it first renews mui7.json from the declarations of the Material UI installed there.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'tsup';

const { values } = parseArgs({ options: { out: { type: 'string', default: 'dist' }, record: { type: 'string' } } });
const options = { config: false, format: 'esm', target: 'node20', silent: true };
await build({ ...options, entry: ['src/main.ts'], outDir: values.out, clean: true });
await build({ ...options, entry: ['src/catalogue/survey.ts'], outDir: 'node_modules/.cache' });

const { surveyLamella, surveyMui } = await import('./node_modules/.cache/survey.js');
const ours = surveyLamella('..');
if (values.record) writeFileSync('mui7.json', `${JSON.stringify(surveyMui(values.record, ours.icons), null, 2)}\n`);
const catalogue = { ...ours, mui: JSON.parse(readFileSync('mui7.json', 'utf8')) };
writeFileSync(path.join(values.out, 'catalogue.json'), JSON.stringify(catalogue));
