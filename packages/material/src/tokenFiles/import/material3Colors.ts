import { wordsOf, type ResolvedToken, type Scheme } from '@lamella/tokens/dtcg';
import { colorRoles } from '@lamella/tokens/material3';
import { roleNamesOf } from '../../material3/color/roleNames';
import { CODECS, readToken } from '../codecs';
import { treeOf, type Tree } from '../tree';
import type { Claim } from './claims';
import { isFreeColorName } from './colorNames';
import { camelCase, OWN_NAME } from './slot';
import type { Usage } from './usage';

/** Whether a colour can have this name, and its roles theirs, beside those of Material 3. */
const isExtraName = (name: string): boolean =>
  isFreeColorName(name) && !colorRoles.some((role) => role === name) && !/^on\p{Lu}|Container$/u.test(name);

/** Theme Builder's extended colours, each as a colour of the palette. */
export const extendedColorClaims = (tokens: ResolvedToken[]): Claim[] =>
  tokens.flatMap((resolved) => {
    const { keys, name: path } = resolved.token;
    const name = keys.length === 3 && path.startsWith('md.custom.') ? camelCase(wordsOf(keys[2]).join(' ')) : '';
    const slot = { path: ['palette', name, 'main'], codec: CODECS.color, rank: OWN_NAME, isCertain: true };
    return isExtraName(name) ? { ...slot, resolved, scheme: undefined } : [];
  });

/** The colour options of `createMaterial3Theme`, if a scheme has its roles. */
export function material3Colors(
  schemes: Array<{ mode: Scheme; palette: Tree; roles: Tree | undefined }>,
  extended: Claim[],
  seed: Claim | undefined,
  usage: Usage,
): Tree | undefined {
  if (!schemes.some(({ roles }) => roles)) return undefined;
  const read = ({ resolved, codec, path }: Claim): unknown => readToken(resolved, codec, path);
  const extraColors = new Map<string, unknown>(
    extended.map((claim) => [
      claim.path[1],
      { color: read(claim), harmonize: claim.resolved.token.extensions.harmonized === true },
    ]),
  );
  const drawnFromSource = new Set(extraColors.keys());

  const roles = schemes.map(({ mode, palette, roles: given }) => {
    const exact = { ...given };
    // A colour such as success has no role of its own, and keeps its value as an extra colour.
    for (const [name, color] of Object.entries(palette)) {
      const { main, contrastText } = treeOf(color);
      if (!main || !isExtraName(name) || drawnFromSource.has(name)) continue;
      if (!extraColors.has(name)) extraColors.set(name, main);
      Object.assign(exact, { [name]: main }, contrastText && { [roleNamesOf(name).on]: contrastText });
    }
    return [mode, exact];
  });

  if (seed) usage.use(seed.resolved);
  return {
    ...(seed && { seed: read(seed) }),
    ...(extraColors.size > 0 && { extraColors: Object.fromEntries(extraColors) }),
    roles: Object.fromEntries(roles),
  };
}
