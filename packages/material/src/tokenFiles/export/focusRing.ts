import type { Theme } from '../../theme/theme.types';
import { omit, treeOf, type Tree } from '../tree';

/** The theme with the `focusVisible` option that makes its ring, in place of what `completeFocusRing` derived. */
export function withRingAsOption({ unstable_focusRing: derived, ...theme }: Theme): Tree {
  if (!derived || !theme.focusVisible) return theme;
  const schemes = Object.entries(treeOf((theme as Tree).colorSchemes));
  // Without variables, a ring that follows the palette has a colour in each scheme. One that was given has none.
  const followsPalette =
    theme.focusVisible.outlineColor === derived.color &&
    (theme.vars !== undefined || schemes.every(([, scheme]) => treeOf(scheme).focusVisible));
  const focusVisible = {
    ...omit(theme.focusVisible, followsPalette ? ['outlineColor'] : []),
    ...(derived.insetOverrides && { insetOverrides: derived.insetOverrides }),
  };
  if (!followsPalette || theme.vars || schemes.length === 0) return { ...theme, focusVisible };
  const colorSchemes = Object.fromEntries(schemes.map(([name, scheme]) => [name, omit(scheme, ['focusVisible'])]));
  return { ...theme, focusVisible, colorSchemes };
}
