import { refuse } from '../errors';
import { tableOf, type Json } from '../json';
import { toQuantity } from './measures';

const KEYWORDS = tableOf({
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
});

/** An easing as the four numbers of a DTCG `cubicBezier`, if it is such a curve. */
export function writeEasing(value: unknown): number[] | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  const parts = Array.isArray(value)
    ? value
    : (KEYWORDS[text] ?? text.replace(/^cubic-bezier\((.*)\)$/, '$1').split(','));
  const points = parts.map(toQuantity).map((point) => (point?.[1] === '' ? point[0] : NaN));
  const isCurve =
    points.length === 4 && points.every((point, index) => (index % 2 ? isFinite(point) : point >= 0 && point <= 1));
  return isCurve ? points : undefined;
}

export function readEasing(value: Json): string {
  if (typeof value === 'string' && (KEYWORDS[value] || /^(steps|linear)\([\w\s.,%-]+\)$/.test(value))) return value;
  const points =
    writeEasing(value) ?? refuse(value, 'an easing', 'four numbers with x from 0 to 1, as in [0.4, 0, 0.2, 1]');
  return `cubic-bezier(${points.join(', ')})`;
}
