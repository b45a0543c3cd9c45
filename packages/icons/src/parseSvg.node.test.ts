import { expect, it } from 'vitest';
import { parseSvg } from './parseSvg';

const svg = (content) => `<svg width="24" height="24" viewBox="0 0 24 24">${content}</svg>\n`;

it('reads nested shapes, with attributes as React spells them', () => {
  expect(parseSvg(svg('<g fill-rule="evenodd"><use xlink:href="#a"/></g> <path d="M0 0z"/>'), 'a.svg')).toEqual([
    { tag: 'g', props: { fillRule: 'evenodd' }, children: [{ tag: 'use', props: { xlinkHref: '#a' }, children: [] }] },
    { tag: 'path', props: { d: 'M0 0z' }, children: [] },
  ]);
});

it.each([
  [svg('<image/>'), 'has the unknown element <image>'],
  ['<path/>', 'has the unknown element <path>'],
  [svg('<path stroke="red"/>'), 'has the unknown attribute "stroke" on <path>'],
  ['<svg fill="none"></svg>', 'has the unknown attribute "fill" on <svg>'],
  ['<svg viewBox="0 0 48 48"></svg>', 'has a viewBox other than "0 0 24 24"'],
  [svg('text'), 'has unreadable markup at "text'],
  [svg('<g>'), 'has unreadable markup at "</svg>'],
  ['<svg viewBox="0 0 24 24"><path/>', 'is not one whole <svg> element'],
  ['', 'is not one whole <svg> element'],
])('refuses %j', (text, message) => {
  expect(() => parseSvg(text, 'sharp/a.svg')).toThrow(`sharp/a.svg ${message}`);
});
