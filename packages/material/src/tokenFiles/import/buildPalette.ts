import { getLuminance } from '@lamella/tokens';
import type { Scheme } from '@lamella/tokens/dtcg';
import { createPalette } from '../../theme/createPalette';
import { PALETTE_COLORS } from '../../theme/paletteDefaults';
import { readToken } from '../codecs';
import { getAt, setAt, treeOf, type Tree } from '../tree';
import type { Claim } from './claims';
import { isFreeColorName } from './colorNames';
import type { Usage } from './usage';

// Below this, white text reads better than black.
const DARK_LUMINANCE = 0.18;

export const isColorClaim = ({ path }: Claim): boolean => path[0] === 'palette' || path[0] === 'roles';

/** Whether the claim is on a colour that suits light and dark alike, unlike those of text and surfaces. */
export const isAccentClaim = ({ path: [group, name] }: Claim): boolean =>
  group === 'palette' && (isFreeColorName(name) || name === 'grey' || name === 'common');

export function hasDarkBackground(claims: Claim[]): Claim | undefined {
  const claim = claims.find(({ path }) => path.join('.') === 'palette.background.default');
  return claim && getLuminance(readToken(claim.resolved, claim.codec, claim.path) as string) < DARK_LUMINANCE
    ? claim
    : undefined;
}

/** One scheme's palette options, and its Material 3 roles if it has a set of them. */
export function buildPalette(claims: Claim[], mode: Scheme, usage: Usage): { palette: Tree; roles: Tree | undefined } {
  const places = new Set(claims.map(({ path }) => path.join('.')));
  const hasRoles = places.has('roles.primary') && places.has('roles.primaryContainer');
  const result: Tree = {};

  for (const { path, resolved, codec } of claims) {
    const [group, name, tone] = path;
    const isColor = group === 'palette' && isFreeColorName(name);
    // The numbers of Material 3's palettes are tones from 0 to 100, not the shades of a ramp.
    if (group === 'roles' ? !hasRoles : hasRoles && /^(50|100)$/.test(tone)) continue;
    if (isColor && !places.has(`palette.${name}.main`) && !places.has(`palette.${name}.500`)) {
      usage.pass(resolved.token, `The colour ${name} has no "main" or "500" token.`);
      continue;
    }
    setAt(result, path, readToken(resolved, codec, path));
    usage.use(resolved);
  }

  const palette = treeOf(result.palette);
  const { augmentColor } = createPalette({ mode });
  for (const name of Object.keys(palette).filter(isFreeColorName)) {
    const given = treeOf(palette[name]);
    const color = { main: given.main ?? given[500], ...given } as { main: string };
    // A theme completes only its own colours, and takes other shades of a ramp for secondary.
    const isCompletedLater = PALETTE_COLORS.some((builtIn) => builtIn === name) && !(500 in given);
    palette[name] = isCompletedLater ? color : augmentColor({ color, name });
  }
  const roles = hasRoles ? treeOf(result.roles) : undefined;
  for (const [role, color] of Object.entries(roles ?? {}))
    if (getAt(palette, [role]) === undefined && isFreeColorName(role)) palette[role] = color;
  return { palette, roles };
}
