import { tableOf } from '@lamella/tokens/dtcg';
import { colorRoles } from '@lamella/tokens/material3';
import { CODECS } from '../codecs';
import { camelCase, COMMON_NAME, GUESS, OWN_NAME, type Slot } from './slot';

const CATEGORY = /^((colou?rs?|palettes?) ((semantic|system|sys|theme|base|core|primitives?) (?=.+ ))?)+/;
const FAMILY = /^(brand|accent|status|feedback|state|intent|action|interactive|semantic|theme|base) /;
const TONE = / (main|default|base|light|dark|contrast text|contrast|foreground|50|[1-9]00|950|a[1247]00)$/;
const TONES = tableOf({
  default: 'main',
  base: 'main',
  'contrast text': 'contrastText',
  contrast: 'contrastText',
  foreground: 'contrastText',
});

// prettier-ignore
const COLORS = tableOf({
  primary: 'primary', secondary: 'secondary', tertiary: 'tertiary', error: 'error', warning: 'warning', info: 'info',
  success: 'success', brand: 'primary', accent: 'secondary', danger: 'error', destructive: 'error', critical: 'error',
  negative: 'error', warn: 'warning', caution: 'warning', information: 'info', positive: 'success',
});

/** For each place, its names from the strongest. */
const NEUTRALS: Array<[path: string, ...names: RegExp[]]> = [
  [
    'background.default',
    /^background default$/,
    /^(background|bg)( (default|base|page|canvas|body|primary))?$/,
    /^(canvas|surface (page|canvas))$/,
  ],
  [
    'background.paper',
    /^background paper$/,
    /^surface container low$/,
    /^(paper|card|surface( (default|base|primary))?|(background|bg) (paper|surface|card))$/,
  ],
  [
    'text.primary',
    /^text primary$/,
    /^((text|foreground|fg)( (default|base|body|primary))?|on surface)$/,
    /^on background$/,
  ],
  [
    'text.secondary',
    /^text secondary$/,
    /^((text|foreground|fg) (secondary|muted|subtle)|on surface variant|muted foreground)$/,
  ],
  ['text.disabled', /^text disabled$/, /^(foreground|fg) disabled$/],
  ['divider', /^divider$/, /^(divider default|outline variant|border( (default|base))?)$/, /^outline$/],
  ['common.black', /^common black$/],
  ['common.white', /^common white$/],
];

// What a palette has already, and a colour of the user's own must not replace.
const TAKEN =
  /^(mode|common|grey|text|background|action|divider|contrastThreshold|tonalOffset|getContrastText|augmentColor)$/;
const ROLES = new Map(colorRoles.map((role) => [role.toLowerCase(), role]));

export const isFreeColorName = (name: string): boolean => /^\p{L}[\p{L}\d]*$/u.test(name) && !TAKEN.test(name);

/** The Material 3 role that these words name. */
export const roleIn = (words: string): string | undefined => ROLES.get(words.replace(CATEGORY, '').replaceAll(' ', ''));

/** The places in a palette that a token's words ask for. */
export function colorSlots(words: string): Slot[] {
  const rest = words.replace(CATEGORY, '');
  const isCertain = rest !== words;
  const slot = (path: string[], rank: number, certain = isCertain): Slot[] => [
    { path: ['palette', ...path], codec: CODECS.color, rank, isCertain: certain },
  ];

  for (const [path, ...names] of NEUTRALS) {
    const index = names.findIndex((name) => name.test(rest));
    // A name such as color.border may well hold a width.
    if (index >= 0) return slot(path.split('.'), OWN_NAME - index * 10, isCertain && index === 0);
  }
  const [, shade] = /^(?:gr[ae]y|neutral) (50|[1-9]00|a[1247]00)$/.exec(rest) ?? [];
  if (shade) return slot(['grey', shade.toUpperCase()], rest.startsWith('gr') ? OWN_NAME : COMMON_NAME);
  if (/^action (hover|selected|disabled|focus|activated) opacity$/.test(rest)) {
    return [{ ...slot(['action', camelCase(rest.slice(7))], OWN_NAME)[0], codec: CODECS.number }];
  }
  if (/^action (active|hover|selected|disabled|disabled background|focus)$/.test(rest)) {
    return slot(['action', camelCase(rest.slice(7))], OWN_NAME);
  }
  const [, group, key] = /^palette (background|text|action|common) (.+)$/.exec(words) ?? [];
  if (key) return slot([group, camelCase(key)], OWN_NAME, false);

  const [, onColor] = /^(?:text )?on (.+)$/.exec(rest) ?? [];
  const toneWord = onColor ? 'contrast' : TONE.exec(rest)?.[1];
  const name = onColor ?? (toneWord ? rest.slice(0, -toneWord.length - 1) : rest);
  const tone = TONES[toneWord ?? 'default'] ?? toneWord!.replace(/^a/, 'A');
  const shortName = name.replace(FAMILY, '');
  const known = COLORS[shortName];
  const isMuiTone = !onColor && /^(main|light|dark|contrast text)$/.test(toneWord ?? '');
  const rank = (known === name ? COMMON_NAME : known === shortName ? GUESS + 5 : GUESS) + (isMuiTone ? 2 : 0);
  const ownName = camelCase(name);
  const isOwnColor = isCertain && isMuiTone && known !== shortName && isFreeColorName(ownName);
  return [
    ...(known ? slot([known, tone], rank, isCertain || toneWord === 'main') : []),
    ...(isOwnColor ? slot([ownName, tone], OWN_NAME) : []),
  ];
}
