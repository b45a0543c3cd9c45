import { expect, it } from 'vitest';
import { GUARD, guardLoops } from './guardLoops';

function run(code) {
  let calls = 0;
  return new Function(GUARD, guardLoops(code))(() => {
    if ((calls += 1) > 100) throw new Error('stopped');
    return true;
  });
}

it.each([
  'while (true);',
  'do {} while (1)',
  'for (;;) {}',
  "for (let a = (() => { let b; return ';'; })(); a; ) {}",
  'for /* ever */ (;;) for (const a of []);',
])('stops %s', (code) => {
  expect(() => run(code)).toThrow('stopped');
});

it.each([
  ['let sum = 0; for (let i = 0; i < 4; i++) sum += i; return sum', 6],
  ['let sum = 0; for (const i of [1, 2]) sum += i; return sum', 3],
  ['return "while (a) for (;;)" + `while (${1})` + /for (;;)/.source', 'while (a) for (;;)while (1)for (;;)'],
  ['return Symbol.for("a").description', 'a'],
])('keeps the meaning of %s', (code, result) => {
  expect(run(code)).toBe(result);
});
