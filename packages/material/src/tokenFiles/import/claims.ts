import { attempt, fitsKind, kindOf, wordsOf, type ResolvedToken, type Scheme } from '@lamella/tokens/dtcg';
import { CODECS } from '../codecs';
import { colorSlots, roleIn } from './colorNames';
import { scaleSlots } from './scaleNames';
import { OWN_NAME, type Slot } from './slot';
import type { Usage } from './usage';

/** A token that asks for a place in the theme. */
export interface Claim extends Slot {
  resolved: ResolvedToken;
  /** The scheme that it is for, if it is for one alone. */
  scheme: Scheme | undefined;
}

// Leading words that say how a file is organised, and nothing of what a token is.
const WRAPPERS =
  /^((global|core|base|primitives?|ref|semantics?|alias|foundations?|sys|system|md|mui|material|themes?|(design )?tokens|(colou?r )?schemes|modes?( 1)?) )+/;
const RAW_WRAPPER = /^(\w+ )?(global|core|base|primitives?|ref) /;
const SCHEME_NAME = /^(?:(?:mode|theme|scheme) )?(light|dark)(?: (?:mode|theme|scheme))?$/;
const CATEGORY = /^(colou?r|palette|spac|typo|font|text|shadow|elevation|radi|border|break|motion|size)/i;

function fits({ type, value }: ResolvedToken, { codec, isCertain }: Slot): boolean {
  if (isCertain) return true;
  // With no type to go by, the value must speak for itself.
  return kindOf(type) ? fitsKind(type, kindOf(codec.type)) : attempt(() => codec.read(value)) !== undefined;
}

function slotsFor(segments: string[], resolved: ResolvedToken): Slot[] {
  const whole = segments.join(' ');
  const words = whole.replace(WRAPPERS, '');
  const role = roleIn(words);
  const slots = [
    ...(/^(seed|(colou?r )?(seed|source)( colou?r)?)$/.test(words)
      ? [{ path: ['seed'], codec: CODECS.color, rank: OWN_NAME, isCertain: false }]
      : []),
    ...(role ? [{ path: ['roles', role], codec: CODECS.color, rank: OWN_NAME, isCertain: false }] : []),
    ...colorSlots(words),
    ...scaleSlots(words, resolved.type),
  ];
  // Between equal names, a semantic token is meant rather than the raw one behind it.
  const penalty = RAW_WRAPPER.test(whole) ? 1 : 0;
  return slots.filter((slot) => fits(resolved, slot)).map((slot) => ({ ...slot, rank: slot.rank - penalty }));
}

const schemeNamed = (segment = ''): Scheme | undefined => SCHEME_NAME.exec(segment)?.[1] as Scheme | undefined;

/** A name's readings in turn: with a group for a scheme, as it stands, and with a scheme at its end. */
function claimsOf(resolved: ResolvedToken, segments: string[], endsInScheme: boolean): Claim[] {
  const group = segments.slice(0, -1).findIndex((segment) => schemeNamed(segment));
  const last = segments.length - 1;
  const readings = [
    ...(group >= 0 ? [group] : []),
    ...(endsInScheme ? [] : [-1]),
    ...(schemeNamed(segments[last]) ? [last] : []),
  ];
  for (const index of readings) {
    const slots = slotsFor(
      segments.filter((_, other) => other !== index),
      resolved,
    );
    const scheme = schemeNamed(segments[index]) ?? resolved.scheme;
    if (slots.length > 0) return slots.map((slot) => ({ ...slot, resolved, scheme }));
  }
  return [];
}

/** What these tokens ask for by their names, weakest first. */
export function findClaims(tokens: ResolvedToken[], usage: Usage): Claim[] {
  const root = tokens[0]?.token.keys[0];
  const hasBrandRoot = !CATEGORY.test(root) && tokens.every(({ token }) => token.keys[0] === root);

  function read(resolved: ResolvedToken, endsInScheme = false): Claim[] {
    const { keys } = resolved.token;
    if (keys.includes('__proto__')) return [];
    const segments = keys.filter((key) => key !== '$root').map((key) => wordsOf(key).join(' '));
    const readings =
      hasBrandRoot && segments.length > 2
        ? [segments.slice(1), segments]
        : hasBrandRoot
          ? [segments, segments.slice(1)]
          : [segments];
    return (
      readings.map((reading) => claimsOf(resolved, reading, endsInScheme)).find((claims) => claims.length > 0) ?? []
    );
  }

  const byToken = tokens.map((resolved) => read(resolved));
  const places = new Set(byToken.flat().map(({ path }) => path.join('.')));
  const has = (color: string, tone: string): boolean => places.has(`palette.${color}.${tone}`);
  return byToken.flatMap((claims) => {
    const { path: [group, color, tone] = [], resolved, scheme } = claims[0] ?? {};
    const isShade = group === 'palette' && !scheme && schemeNamed(tone);
    if (!isShade || has(color, 'main') || has(color, '500') || !has(color, 'light') || !has(color, 'dark'))
      return claims;
    const inScheme = read(resolved, true);
    if (inScheme.length > 0)
      usage.warn(resolved.token, `With no main shade beside it, it is taken as the colour of the ${tone} scheme.`);
    return inScheme.length > 0 ? inScheme : claims;
  });
}

/** The strongest claim on each place, weakest first. One for a scheme beats a shared one, and a later an earlier. */
export function settle(claims: Claim[], usage: Usage): Claim[] {
  const strength = ({ rank, scheme }: Claim): number => rank + (scheme ? 100 : 0);
  const winners = new Map<string, Claim>();
  const sorted = [...claims].sort((a, b) => strength(a) - strength(b));
  for (const claim of sorted) winners.set(claim.path.join('.'), claim);
  return sorted.filter((claim) => {
    const place = claim.path.join('.');
    const winner = winners.get(place)!;
    if (winner !== claim && claim.path[0] !== 'roles')
      usage.pass(claim.resolved.token, `${winner.resolved.token.path} gives ${place} instead.`);
    return winner === claim;
  });
}
