import type { Scheme, TokenDocument } from '@lamella/tokens/dtcg';
import { isSame, type Tree } from '../tree';
import { buildPalette, hasDarkBackground, isAccentClaim, isColorClaim } from './buildPalette';
import { buildScales } from './buildScales';
import { findClaims, settle, type Claim } from './claims';
import { extendedColorClaims, material3Colors } from './material3Colors';
import type { Usage } from './usage';

export interface Options {
  options: Tree;
  material3: Tree | undefined;
}

/** The claims on colours in each scheme that the tokens have. */
function colorClaims(light: Claim[], dark: Claim[], usage: Usage): Array<[Scheme, Claim[]]> {
  const [hasLight, hasDark] = [light, dark].map((claims) => claims.some(({ scheme }) => scheme));
  if (!hasDark) {
    const claims = settle(light, usage);
    const background = !hasLight && hasDarkBackground(claims);
    if (background) usage.warn(background.resolved.token, 'This background is dark, so the palette\'s mode is "dark".');
    return claims.length > 0 ? [[background ? 'dark' : 'light', claims]] : [];
  }
  // With no light set, the shared colours are the light ones, and dark must not inherit their text and surfaces.
  const inherited = hasLight ? dark : dark.filter((claim) => claim.scheme || isAccentClaim(claim));
  const schemes: Array<[Scheme, Claim[]]> = [
    ['light', settle(light, usage)],
    ['dark', settle(inherited, usage)],
  ];
  return schemes.filter(([, claims]) => claims.length > 0);
}

/** Theme options from other people's tokens, placed by their names. */
export function readNamedTokens({ schemes }: TokenDocument, usage: Usage): Options {
  const extras = extendedColorClaims(schemes.light);
  const lightClaims = findClaims(schemes.light, usage);
  const darkClaims = schemes.dark === schemes.light ? lightClaims : findClaims(schemes.dark, usage);
  const light = [...lightClaims.filter(({ scheme }) => scheme !== 'dark'), ...extras];
  const dark = [...darkClaims.filter(({ scheme }) => scheme !== 'light'), ...extras];
  const built = colorClaims(light.filter(isColorClaim), dark.filter(isColorClaim), usage).map(([mode, claims]) => ({
    mode,
    ...buildPalette(claims, mode, usage),
  }));

  const isDarkOnly = built.length === 1 && built[0].mode === 'dark';
  const [main, other] = (isDarkOnly ? [dark, light] : [light, dark]).map((claims) =>
    settle(
      claims.filter((claim) => !isColorClaim(claim)),
      usage,
    ),
  );
  const places = new Map(main.map((claim) => [claim.path.join('.'), claim]));
  const scales = buildScales(
    main.filter(({ path }) => path[0] !== 'seed'),
    usage,
  );
  for (const { path, resolved } of other) {
    const chosen = places.get(path.join('.'))?.resolved;
    if (chosen && isSame(chosen.value, resolved.value)) usage.repeat(resolved, chosen.token);
    else
      usage.pass(
        resolved.token,
        `A theme has one ${path.join('.')} for both schemes, and takes the ${isDarkOnly ? 'dark' : 'light'} one.`,
      );
  }

  const colors =
    built.length === 2
      ? { colorSchemes: Object.fromEntries(built.map(({ mode, palette }) => [mode, { palette }])) }
      : built[0] && { palette: { ...(isDarkOnly && { mode: 'dark' }), ...built[0].palette } };
  const roles = material3Colors(built, extras, places.get('seed'), usage);
  return {
    options: { ...colors, ...scales },
    material3: roles && { ...roles, ...(isDarkOnly && { defaultColorScheme: 'dark' }), ...scales },
  };
}
