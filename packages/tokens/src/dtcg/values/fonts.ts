import { refuse } from '../errors';
import { tableOf, type Json } from '../json';
import { toQuantity } from './measures';
import { splitCss } from './split';

// In quotes, these would be looked up as the names of fonts.
const KEYWORD =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|inherit|system-ui|ui-(serif|sans-serif|monospace|rounded)|-apple-system|BlinkMacSystemFont|var\(--[\w-]+\))$/i;

// prettier-ignore
const WEIGHTS = tableOf({
  thin: 100, hairline: 100, extralight: 200, ultralight: 200, light: 300, '': 400, normal: 400, regular: 400,
  book: 400, roman: 400, medium: 500, semibold: 600, demibold: 600, bold: 700, extrabold: 800, ultrabold: 800,
  black: 900, heavy: 900, extrablack: 950, ultrablack: 950,
});
export const SLANT = /italic|oblique/i;

/** Text as a CSS string that can end neither itself, its rule nor a `<style>` element. */
export const cssString = (text: string): string =>
  `"${text.replace(/["\\<>{};\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;

const unquote = (name: string): string =>
  name
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/\\(?:([\da-f]{1,4}) ?|(.))/gi, (_, code, plain) => plain ?? String.fromCharCode(parseInt(code, 16)));

const namesIn = (stack: string): string[] => splitCss(stack, /,/).map(unquote);

/** A `font-family`, from a name, a CSS font stack or a list of them. */
export function readFontFamily(value: Json): string {
  const items = [value].flat(Infinity as 1);
  const isText = items.every((item) => typeof item === 'string' && !/^(#|[\d.]+(px|r?em)?$)/.test(item));
  const names = isText ? (items as string[]).flatMap(namesIn) : [];
  if (names.length === 0) refuse(value, 'a font family', 'a name or a list, such as ["Inter", "sans-serif"]');
  return names.map((name) => (KEYWORD.test(name) ? name : cssString(name))).join(', ');
}

/** A `font-family` as a DTCG list of names. Braces in one would be read as an alias. */
export function writeFontFamily(css: unknown): string[] | undefined {
  const names = typeof css === 'string' ? namesIn(css) : [];
  const isPlain = (name: string): boolean =>
    !/^(inherit|initial|unset|revert|[\d.]+(px|r?em)?)?$|^#|[{}(),$\\]/.test(name);
  return names.length > 0 && names.every(isPlain) ? names : undefined;
}

/** A weight from 1 to 1000, from a number or a style's name such as "Semi Bold Italic". */
export function toFontWeight(value: unknown): number | undefined {
  const [amount, unit] = toQuantity(value) ?? [];
  if (unit === '') return amount! >= 1 && amount! <= 1000 ? amount : undefined;
  if (typeof value !== 'string' || value === '') return undefined;
  const name = value
    .replace(SLANT, '')
    .replace(/[\s_-]/g, '')
    .toLowerCase();
  if (/^[1-9]00$/.test(name)) return Number(name);
  // A style's name may have a width or a number too, as "Condensed Bold" has.
  const known = Object.keys(WEIGHTS).filter((weight) => (weight ? name.includes(weight) : name === ''));
  return /(bold|light)er/.test(name) ? undefined : WEIGHTS[known.sort((a, b) => b.length - a.length)[0]];
}

export const readFontWeight = (value: Json): number =>
  toFontWeight(value) ?? refuse(value, 'a font weight', 'a number from 1 to 1000, or a name such as "semi-bold"');
