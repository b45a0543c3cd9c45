import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { EMPTY_DETAILS } from './checkout/order';
import { checkDelivery, checkPayment } from './checkout/validate';
import { SHIPMENTS } from './dashboard/data';
import { toCsv } from './dashboard/rows';

const folders = readdirSync(import.meta.dirname, { withFileTypes: true }).filter((entry) => entry.isDirectory());

it.each(folders.map(({ name }) => name))('the %s folder needs only itself, React and Lamella', (name) => {
  const folder = `${import.meta.dirname}/${name}`;
  const source = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  const imports = [...source.join('\n').matchAll(/ from '(.+)';/g)].map(([, module]) => module);
  expect(imports).toContain('@lamella/material');
  expect(imports.filter((module) => !/^(\.\/|react(-dom)?$|@lamella\/(material|icons)\b)/.test(module))).toEqual([]);
});

it.each([
  ['cardNumber', '4242-4242 4242 4242', undefined],
  ['cardNumber', '4242 4242 4242 4243', 'This is not a card number. Check it for a mistyped digit.'],
  ['expiry', '06/26', undefined],
  ['expiry', '0127', undefined],
  ['expiry', '1 / 2027', undefined],
  ['expiry', '05/26', 'This card has expired.'],
  ['expiry', '13/27', 'Enter the month and year as MM/YY.'],
  ['securityCode', '12a', 'Enter the 3 digits of the code.'],
])('on the last day of June 2026, the checkout judges the %s %s', (field, text, error) => {
  expect(checkPayment({ ...EMPTY_DETAILS, [field]: text }, new Date(2026, 5, 30, 23))[field]).toBe(error);
});

it('checks a postcode by its country', () => {
  const errorIn = (country) => checkDelivery({ ...EMPTY_DETAILS, country, postcode: ' 1012ab' }).postcode;
  expect([errorIn('NL'), errorIn('FR')]).toEqual([undefined, 'Enter a postcode such as 69002.']);
});

it('exports a cell that looks like a formula as text', () => {
  expect(toCsv([{ ...SHIPMENTS[0], cargo: '="a",b' }])).toContain(`"QS-2101","'=""a"",b","Antwerp"`);
});
