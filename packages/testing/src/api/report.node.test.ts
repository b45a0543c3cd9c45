import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { checkReport, describeFiles, lossesBetween } from '../../../../scripts/api/report.mjs';
import { root } from '../../../../scripts/entries.mjs';

it('has removed and narrowed nothing that the report in api lists', { timeout: 180_000 }, () => {
  expect(checkReport(), 'If this break is meant, run `npm run api` and add a changeset').toEqual([]);
});

const props = (members) => `export interface Props { ${members} } export declare function Tag(props: Props): null;`;
const BUTTON = `import type { ComponentProps } from 'react'; export type Props =`;

/** Each case is a name, the declarations before and after, and the loss. */
const BREAKS = [
  ['an export', 'export const a: 1, b: 2;', 'export const a: 1;', 'b was removed'],
  ['a default export', 'export default function a(): void;', 'export function a(): void;', 'default was removed'],
  ['a value', 'export class A {}', 'declare class A {} export type { A };', 'A is no longer a value'],
  ['an optional prop', props('a?: 1; b?: 2'), props('a?: 1'), 'Props.b was removed'],
  ['a member of a union', props(`a?: 'x' | 'y'`), props(`a?: 'x'`), 'Props.a no longer allows "y"'],
  ['a wide type', props('a: string'), props(`a: 'x'`), 'Props.a no longer allows string'],
  ['any', props('a: any'), props('a: string'), 'Props.a no longer allows any'],
  ['false', props('a?: boolean'), props('a?: true'), 'Props.a no longer allows false'],
  ['ReactNode', props(`a?: import('react').ReactNode`), props('a?: string'), 'Props.a no longer allows ReactNode'],
  ['the right to omit', props('a?: 1'), props('a: 1'), 'Props.a is now required'],
  ['a call without a new prop', props('a?: 1'), props('a?: 1; b: 2'), 'Props.b is new and required'],
  ['a nested prop', props('a?: { b?: { c?: 1; d?: 1 }[] }'), props('a?: { b?: { c?: 1 }[] }'), '.d was removed'],
  ["a callback's argument", props('on?(a: 1, b: 2): void'), props('on?(a: 1): void'), 'Props.on(b) was removed'],
  ['a short call', 'export function a(b?: 1): void;', 'export function a(b: 1): void;', 'a(b) is now required'],
  ['an overload', 'export function a(b: 1): 1; export function a(b: 2): 2;', 'export function a(b: 1): 1;', 'allows 2'],
  ['a result', 'export function a(): { b: 1; c: 2 };', 'export function a(): { b: 1 };', 'a().c was removed'],
  ['a certain result', 'export function a(): { b: 1 };', 'export function a(): { b?: 1 };', 'a().b is now optional'],
  [
    'a constraint',
    'export function a<T extends 1 | 2>(b: T): T;',
    'export function a<T extends 1>(b: T): T;',
    'allows 2',
  ],
  ['an interface', 'export interface A {}', 'export type A = {};', 'cannot be augmented'],
  ['a type argument', 'export type A<T = 1> = [T];', 'export type A = [1];', 'takes fewer type arguments'],
  [
    'a class key',
    `export type A = Record<'a' | 'b' | 'c' | 'd', string>;`,
    `export type A = Record<'a' | 'b' | 'c', string>;`,
    'A.d was removed',
  ],
  [
    'a private type',
    `type A = 1 | 2; ${props('a: A')} export {};`,
    `type A = 1; ${props('a: A')} export {};`,
    'allows 2',
  ],
  [
    'an attribute',
    `${BUTTON} ComponentProps<'button'>;`,
    `${BUTTON} Omit<ComponentProps<'button'>, 'id'>;`,
    'Props.id was removed',
  ],
  ['an element', `${BUTTON} ComponentProps<'button'>;`, `${BUTTON} ComponentProps<'div'>;`, 'was removed'],
];

const HARMLESS = [
  [
    'an export named like a shorthand or a foreign type',
    `export type Ref = 1; export type A = { a: Date };`,
    `export type Ref = 1 | 2; export type A = { a: globalThis.Date }; export type Date = globalThis.Date;`,
  ],
  ['a new export', 'export const a: 1;', 'export const a: 1, b: 2;'],
  ['a new optional prop', props('a?: 1'), props('a?: 1; b?: 2')],
  ['a wider prop', props(`a: 'x'; b?: 1`), props('a?: string; b?: 1 | 2')],
  ["a callback's new argument", props('on?(a: 1): void'), props('on?(a: 1, b: 2): void')],
  ['a new optional parameter', 'export function a(): void;', 'export function a(b?: 1): void;'],
  ['more in a result', 'export function a(): { b: 1 };', 'export function a(): { b: 1; c: 2 };'],
  ['another order', props('a: 1 | 2; b: 2'), props('b: 2; a: 2 | 1')],
  ['a method for a function', props('on: (a: 1) => void'), props('on(renamed: 1): void')],
  [
    'a type moved to a name',
    props('a: { b: 1 | 2 }'),
    `export type B = 1 | 2; export interface A { b: B } ${props('a: A')}`,
  ],
  [
    'an interface for a computed type',
    `export type A = Omit<{ a: 1; b: 2 }, 'b'> & Partial<{ c: 3 }>;`,
    'export interface A { a: 1; c?: 3 }',
  ],
  [
    'a recursive type, renamed',
    `interface A { next?: A } ${props('a: A')} export {};`,
    `type B = { next?: B }; ${props('a: B')} export {};`,
  ],
  [
    'a prop left to the element',
    `${BUTTON} Omit<ComponentProps<'a'>, 'id'> & { id?: string };`,
    `${BUTTON} ComponentProps<'a'>;`,
  ],
  [
    "React's name for a handler",
    props(`on?: import('react').MouseEventHandler`),
    props(`on?: (event: import('react').MouseEvent) => void`),
  ],
];

describe('the check', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'lamella-api-'));
  const cases = [...BREAKS, ...HARMLESS];
  let before, after;

  // One program for each side: every case is a package of its own.
  function describeSide(side) {
    const files = cases.map((entry, index) => {
      const file = path.join(folder, `case${index}-${side}.d.ts`);
      writeFileSync(file, entry[side]);
      return [`@cases/case${index}`, file];
    });
    return describeFiles(Object.fromEntries(files));
  }

  /** Cases may share shapes, so all are read, and the paths of the others are dropped. */
  function lossesOf(name) {
    const own = `module "@cases/case${cases.findIndex((entry) => entry[0] === name)}"`;
    const texts = Object.values(before.texts).map((text) =>
      text.includes(own) ? text : text.replace(/^module .*$/m, ''),
    );
    return lossesBetween(texts, after);
  }

  beforeAll(() => {
    symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
    [before, after] = [1, 2].map(describeSide);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(BREAKS)('fails at the loss of %s', (name, _before, _after, loss) => {
    expect(lossesOf(name)).toContainEqual(expect.stringContaining(loss));
  });

  it.each(HARMLESS)('passes %s', (name) => {
    expect(lossesOf(name)).toEqual([]);
  });

  it('fails at the loss of a path', () => {
    const { case0: _gone, ...texts } = before.texts;
    expect(lossesBetween(Object.values(before.texts), { ...before, texts })).toContain('@cases/case0 was removed');
  });
});
