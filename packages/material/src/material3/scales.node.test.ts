import { corners, duration, easing, elevationLevels, stateLayerOpacity, typeScale } from '@lamella/tokens/material3';
import { expect, test } from 'vitest';
import { camelCase, pixels, tableOf } from './tokenTables.fixture';

/** A table's tokens that match a pattern, under the name that it captures. */
const tokens = (table, pattern, read = (value) => value) =>
  Object.fromEntries(
    Object.entries(tableOf(table)).flatMap(([token, value]) => {
      const name = pattern.exec(token)?.[1];
      return name ? [[camelCase(name), read(value)]] : [];
    }),
  );

test('shapes, elevation, state layers and motion are those of the token tables', () => {
  expect(tokens('sys-shape', /^(corner-(extra-)?(small|medium|large|full))$/, pixels)).toEqual(corners);
  expect(Object.values(tokens('sys-elevation', /(.*)/, Number))).toEqual(elevationLevels);
  expect(tokens('sys-state', /^(\w+)-state/, Number)).toEqual(stateLayerOpacity);
  expect(tokens('sys-motion', /^duration-(.*)/, parseFloat)).toEqual(duration);
  expect(tokens('sys-motion', /^easing-((standard|emphasized).*)/)).toEqual(easing);
});

test.each([
  ['size', 'size'],
  ['lineHeight', 'line-height'],
  ['tracking', 'tracking'],
])('the type scale has the %s of the token table', (key, token) => {
  const ours = Object.entries(typeScale).map(([role, style]) => [role, expect.closeTo(style[key])]);
  expect(tokens('sys-typescale', new RegExp(`(.*)-${token}$`), pixels)).toEqual(Object.fromEntries(ours));
});

test('the type scale has the weights of the token table', () => {
  const ours = Object.entries(typeScale).map(([role, { weight }]) => [
    role,
    tableOf('ref-typeface')[`weight-${weight}`],
  ]);
  expect(tokens('sys-typescale', /(.*)-weight$/)).toEqual(Object.fromEntries(ours));
});
