import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { generate } from './generate';
import { STYLE_SUFFIXES } from './names';

let source;
const inOutput = (file) => path.join(source, 'dist', file);
const draw = (file, content = '<path d="M1 1z"/>') =>
  writeFileSync(path.join(source, file), `<svg viewBox="0 0 24 24">${content}</svg>`);
const run = (options) => generate({ source, output: inOutput(''), aliases: {}, fingerprint: 'one', ...options });

beforeEach(() => {
  source = mkdtempSync(path.join(tmpdir(), 'icons-'));
  Object.keys(STYLE_SUFFIXES).forEach((style) => mkdirSync(path.join(source, style)));
  writeFileSync(path.join(source, 'LICENSE'), 'Terms');
  draw('filled/home.svg');
});
afterEach(() => rmSync(source, { recursive: true }));

it('ships the licence of the source', () => {
  run();
  expect(readFileSync(inOutput('LICENSE-APACHE'), 'utf8')).toBe('Terms');
});

it('leaves the output alone until the fingerprint changes, then replaces all of it', () => {
  run({ aliases: { House: 'Home' } });
  run();
  expect(existsSync(inOutput('esm/House.js'))).toBe(true);
  run({ fingerprint: 'two' });
  expect(existsSync(inOutput('esm/House.js'))).toBe(false);
});

it('stops at a file that it cannot read, and keeps the last output', () => {
  run();
  draw('round/photo.svg', '<image/>');
  expect(() => run({ fingerprint: 'two' })).toThrow('round/photo.svg has the unknown element <image>');
  expect(existsSync(inOutput('Home.js'))).toBe(true);
});

it('refuses names that differ only in case', () => {
  draw('filled/ho_me.svg');
  expect(run).toThrow('filled/ho_me.svg and filled/home.svg would both be written to Home.js');
});

it('refuses an alias that hides an icon, or stands for none', () => {
  expect(() => run({ aliases: { Home: 'Home' } })).toThrow('filled/home.svg and the alias Home');
  expect(() => run({ aliases: { House: 'Hut' } })).toThrow('House stands for Hut, which the source lacks');
});
