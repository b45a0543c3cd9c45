import { unstable_deepMerge as deepMerge } from '@lamella/system';
import { breakpoints, shadows } from '@lamella/tokens';
import { attempt, ignoredTextParts, readPixels } from '@lamella/tokens/dtcg';
import { CODECS, readToken } from '../codecs';
import { getAt, setAt, treeOf, type Tree } from '../tree';
import type { Claim } from './claims';
import type { Usage } from './usage';

const read = ({ resolved, codec, path }: Claim): unknown => readToken(resolved, codec, path);
const stepOf = ({ path }: Claim): number => Number(path[1] ?? 1);
const pixelsOf = ({ resolved }: Claim): number => attempt(() => readPixels(resolved.value)) ?? NaN;

/** A unit if the steps are its multiples, and otherwise a list of the steps from 0 up to the first gap. */
function buildSpacing(claims: Claim[], usage: Usage): unknown {
  const named = claims.find(({ path }) => path.length === 1);
  const unit = named ?? claims.find((claim) => stepOf(claim) === 1);
  const isMultiple = (claim: Claim): boolean =>
    claim === unit || Math.abs(pixelsOf(claim) - stepOf(claim) * pixelsOf(unit!)) < 0.01;
  const keep = (kept: Claim[], reason: string): void => {
    claims.forEach(({ resolved }) => usage.pass(resolved.token, reason));
    kept.forEach(({ resolved }) => usage.use(resolved));
  };
  claims.forEach(read);

  // Steps that are named after their pixels say nothing of a unit.
  if (!unit || (!named && pixelsOf(unit) === 1)) return keep([], 'No token names the spacing unit. Add spacing.unit.');
  if (named || claims.every(isMultiple)) {
    keep(claims.filter(isMultiple), `It is not that multiple of the spacing unit, ${unit.resolved.token.path}.`);
    return read(unit);
  }
  const byStep = new Map(claims.map((claim) => [stepOf(claim), claim]));
  const steps: Claim[] = [];
  while (byStep.has(steps.length + 1)) steps.push(byStep.get(steps.length + 1)!);
  const zero = byStep.get(0);
  keep(zero ? [zero, ...steps] : steps, 'A list of spacing steps has whole numbers only, with no gaps.');
  usage.warn(
    unit.resolved.token,
    `The steps are uneven, so spacing is a list: only 0 to ${steps.length} work. For any multiple, add spacing.unit.`,
  );
  return [zero ? read(zero) : 0, ...steps.map(read)];
}

/** The theme's options other than its colours. */
export function buildScales(claims: Claim[], usage: Usage): Tree {
  const options: Tree = {};
  for (const claim of claims.filter(({ path }) => path[0] !== 'spacing')) {
    const { path, resolved, codec } = claim;
    const isVariant = codec === CODECS.typography;
    setAt(options, path, isVariant ? deepMerge(getAt(options, path), read(claim)) : read(claim));
    usage.use(resolved);
    const ignored = isVariant ? ignoredTextParts(resolved.value) : [];
    if (ignored.length > 0) usage.warn(resolved.token, `A theme has no place for its ${ignored.join(', ')}.`);
  }

  const spacing = buildSpacing(
    claims.filter(({ path }) => path[0] === 'spacing'),
    usage,
  );
  if (spacing !== undefined) options.spacing = spacing;
  // These two replace the defaults whole, and components need every default name.
  if (options.shadows) options.shadows = Object.assign([...shadows], options.shadows);
  if (options.breakpoints) options.breakpoints = deepMerge({ values: breakpoints }, options.breakpoints);
  const bodyFont = getAt(options, ['typography', 'body1', 'fontFamily']);
  if (bodyFont) options.typography = { fontFamily: bodyFont, ...treeOf(options.typography) };
  return options;
}
