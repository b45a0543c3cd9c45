import { duration, typeScale, zIndex } from '@lamella/tokens';
import { kindOf, tableOf, TEXT_READERS } from '@lamella/tokens/dtcg';
import { CODECS } from '../codecs';
import { camelCase, COMMON_NAME, GUESS, OWN_NAME, type Slot } from './slot';

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const TYPE_CATEGORY = /^(typography|typescale|type scale|text styles?|type|text|fonts?) /;
const BASE = /^(|default|base)$/;
const TAKEN_VARIANT = /^(font(Family|Size|Weight.*)|htmlFontSize|pxToRem|allVariants|inherit)$/;

/** A text property's words, its type, and its name in CSS. */
const TEXT_PARTS: Array<[words: string, type: string, property: string]> = [
  ['(?:font )?famil(?:y|ies)', 'fontFamily', 'fontFamily'],
  ['(?:font )?weights?', 'fontWeight', 'fontWeight'],
  ['(?:font )?sizes?', 'dimension', 'fontSize'],
  ['line heights?', 'number', 'lineHeight'],
  ['letter spacings?', 'dimension', 'letterSpacing'],
  ['text (?:transform|case)', 'string', 'textTransform'],
];
const TEXT_PART_NAMES = TEXT_PARTS.map(
  ([words, ...part]) => [RegExp(`^${words}(?: (.+))?$|^(.+?) ${words}$`), ...part] as const,
);

// prettier-ignore
const BREAKPOINTS = tableOf({ 'extra small': 'xs', small: 'sm', medium: 'md', large: 'lg', 'extra large': 'xl' });

const slot = (path: string[], codec: Slot['codec'], rank = OWN_NAME, isCertain = true): Slot[] => [
  { path, codec, rank, isCertain },
];

function builtInVariant(words: string): string | undefined {
  const name = words
    .replace(/ (default|base)$/, '')
    .replace(/^(headings?|headlines?) h?(?=\d$)/, 'h')
    .replace(/^(body|subtitle)$/, '$1 1')
    .replaceAll(' ', '');
  return Object.hasOwn(typeScale, name) ? name : undefined;
}

function textPartSlots(owner: string, type: string, property: string): Slot[] {
  const codec = { type, read: TEXT_READERS[property]! };
  const inVariant = (variant: string, rank: number): Slot[] =>
    slot(['typography', variant, property], codec, rank, false);
  if (property === 'fontFamily') {
    if (BASE.test(owner)) return slot(['typography', 'fontFamily'], codec);
    if (/^(body|sans|primary|text)$/.test(owner))
      return slot(['typography', 'fontFamily'], codec, owner === 'body' ? COMMON_NAME : GUESS);
  }
  if (/^(headings?|headlines?)$/.test(owner) && property !== 'fontSize')
    return HEADINGS.flatMap((heading) => inVariant(heading, GUESS));
  if (property === 'fontWeight' && /^(light|regular|normal|medium|bold)$/.test(owner)) {
    return slot(['typography', camelCase(`fontWeight ${owner === 'normal' ? 'regular' : owner}`)], codec);
  }
  if (property === 'fontSize' && /^(|html)$/.test(owner))
    return slot(['typography', owner ? 'htmlFontSize' : 'fontSize'], CODECS.pixels);
  // A design's base size is that of its body text. The theme's fontSize is that of body2, and scales all the others.
  if (property === 'fontSize' && BASE.test(owner)) return inVariant('body1', GUESS);
  const variant = builtInVariant(owner);
  return variant ? inVariant(variant, OWN_NAME) : [];
}

function typographySlots(words: string, type: string | undefined): Slot[] {
  const rest = words.replace(TYPE_CATEGORY, '');
  const variant = builtInVariant(rest);
  if (kindOf(type) === 'typography' || (variant && words.startsWith('typography '))) {
    const name = variant ?? camelCase(rest);
    return TAKEN_VARIANT.test(name)
      ? []
      : slot(['typography', name], CODECS.typography, COMMON_NAME, kindOf(type) !== 'measure');
  }
  if (rest !== words || /\b(font|line height|letter spacing)/.test(words)) {
    for (const [pattern, partType, property] of TEXT_PART_NAMES) {
      const match = pattern.exec(rest);
      if (match) return textPartSlots(match[1] ?? match[2] ?? '', partType, property);
    }
  }
  return rest !== words && kindOf(type) === 'fontFamily' ? textPartSlots(rest, 'fontFamily', 'fontFamily') : [];
}

const Z_INDEX_NAMES = new Map(Object.keys(zIndex).map((name) => [name.toLowerCase(), name]));

/** Each category's words, and the places for what follows them. */
const SCALES: Array<[RegExp, (name: string) => Slot[]]> = [
  [
    /^(?:spacings?|spaces?)(?: scale)?(?: (unit|base|default|\d+(?:[.,]\d+| 5)?))?$/,
    (name) => slot(/^\d/.test(name) ? ['spacing', name.replace(/[ ,]/, '.')] : ['spacing'], CODECS.size),
  ],
  [
    /^(?:shapes? )?(?:(?:border|corner) )?(?:radius|radii)(?: (default|base|md|medium|m))?$/,
    (name) => slot(['shape', 'borderRadius'], CODECS.size, BASE.test(name) ? OWN_NAME : COMMON_NAME),
  ],
  [
    /^(?:(?:box )?shadows?|elevations?)(?: level)? (1?\d|2[0-4])$/,
    (name) => slot(['shadows', name], CODECS.shadow, OWN_NAME, false),
  ],
  [
    /^(?:breakpoints?|screens?)(?: values)? (.+)$/,
    (name) =>
      slot(
        ['breakpoints', 'values', BREAKPOINTS[name] ?? camelCase(name)],
        CODECS.pixels,
        OWN_NAME,
        /^(xs|sm|md|lg|xl)$/.test(name),
      ),
  ],
  [
    /^z ?index (.+)$/,
    (name) =>
      slot(['zIndex', Z_INDEX_NAMES.get(name) ?? camelCase(name)], CODECS.number, OWN_NAME, Z_INDEX_NAMES.has(name)),
  ],
  [
    /^(?:(?:transitions?|motion|animations?) )?durations? (.+)$/,
    (name) =>
      slot(
        ['transitions', 'duration', camelCase(name)],
        CODECS.duration,
        OWN_NAME,
        Object.hasOwn(duration, camelCase(name)),
      ),
  ],
  [
    /^(?:(?:transitions?|motion|animations?) )?easings? (.+)$/,
    (name) => slot(['transitions', 'easing', camelCase(name)], CODECS.easing, OWN_NAME, false),
  ],
];

/** The places outside the palette that a token's words ask for. */
export function scaleSlots(words: string, type: string | undefined): Slot[] {
  for (const [pattern, slotsFor] of SCALES) {
    const match = pattern.exec(words);
    if (match) return slotsFor(match[1] ?? '');
  }
  return typographySlots(words, type);
}
