import path from 'node:path';
import { expect, it } from 'vitest';
import mui from '../../mui7.json';
import { surveyLamella } from './survey';

// Material UI declares these values, but its JavaScript does not have them.
const DECLARED_ONLY = ['BackdropRoot', 'BadgeMark', 'BadgeRoot', 'MenuPaper', 'ModalRoot', 'keys'];

it('finds every path and name that Material UI declares, types included', () => {
  const ours = surveyLamella(path.resolve(import.meta.dirname, '../../..')).lamella.modules;
  const missing = Object.entries(mui.modules).flatMap(([specifier, names]) => {
    const exported = ours[specifier.replace('@mui/', '@lamella/')]?.split(' ');
    if (!exported) return specifier;
    return names
      .split(' ')
      .filter((name) => name && !exported.includes(name) && !DECLARED_ONLY.includes(name))
      .map((name) => `${specifier}: ${name}`);
  });
  expect(Object.keys(mui.modules).length).toBeGreaterThan(190);
  expect(missing).toEqual([]);
});
