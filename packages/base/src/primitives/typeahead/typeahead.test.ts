import { describe, expect, it } from 'vitest';
import { extendTypeahead, isTypeaheadKey, matchTypeahead } from '.';

const LABELS = ['Nepal', ' New  York', undefined, 'New Zealand', 'Österreich', 'Oman'];

function type(keys, { from = -1, gap = 100 } = {}) {
  let query;
  [...keys].forEach((key, count) => {
    query = extendTypeahead(query, key, count * gap);
    from = matchTypeahead([...LABELS.keys()], from, query, (index) => LABELS[index]) ?? from;
  });
  return LABELS[from];
}

describe('typeahead', () => {
  it.each([
    ['N', {}, 'Nepal'],
    ['n', { from: 0 }, ' New  York'],
    ['nnn', {}, 'New Zealand'],
    ['nnnn', {}, 'Nepal'],
    ['nep', {}, 'Nepal'],
    ['new y', {}, ' New  York'],
    ['new z', {}, 'New Zealand'],
    ['os', {}, 'Österreich'],
    ['ö', { from: 4 }, 'Österreich'],
    ['no', {}, 'Nepal'],
    ['no', { gap: 501 }, 'Österreich'],
    ['x', {}, undefined],
  ])('takes "%s" with %o to %s', (keys, options, label) => {
    expect(type(keys, options)).toBe(label);
  });

  it.each([
    [{ key: 'a' }, true],
    [{ key: 'ł', ctrlKey: true, altKey: true }, true],
    [{ key: 'a', ctrlKey: true }, false],
    [{ key: 'a', metaKey: true }, false],
    [{ key: 'Enter' }, false],
  ])('knows whether %o types', (event, expected) => {
    expect(isTypeaheadKey({ altKey: false, ctrlKey: false, metaKey: false, ...event })).toBe(expected);
  });
});
