import { expect, it } from 'vitest';
import { search } from './search';

const ENTRIES = [
  ['member', 'color', 'Select'],
  ['member', 'multiple', 'Select'],
  ['heading', 'Custom colours', 'Palette'],
  ['page', 'CssBaseline', 'Resets a page.'],
  ['page', 'NativeSelect', "The browser's own."],
  ['page', 'Select', 'A drop-down list.'],
  ['page', 'TextField', 'An input with a label.'],
].map(([kind, title, detail]) => ({ kind, title, detail, url: '/', label: '' }));

it.each([
  ['sel', ['Select', 'NativeSelect']],
  ['text field', ['TextField']],
  ['TEXTFIELD', ['TextField']],
  ['dropdown', ['Select']],
  ['Select.multiple', ['multiple']],
  ['colour', ['color', 'Custom colours']],
  ['select nothing', []],
  [' (* ', []],
])('finds %j', (query, titles) => {
  expect(search(ENTRIES, query).map(({ title }) => title)).toEqual(titles);
});
