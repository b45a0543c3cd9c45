import type { CSSProperties } from 'react';
import type { FocusVisibleOptions } from './focusVisible';
import type { Palette } from './palette.types';
import type { Theme } from './theme.types';

type Schemes = Record<string, { palette?: Palette; focusVisible?: CSSProperties }>;

const RING: CSSProperties = {
  outlineStyle: 'solid',
  outlineWidth: 2,
  outlineOffset: 2,
  boxShadow: 'var(--_focusVisible-shadow, 0 0)',
};

function insetOf({ boxShadow = 'none', outlineOffset, outlineWidth }: CSSProperties): CSSProperties {
  // A keyword cannot be negated.
  const depth = /^(thin|medium|thick)$/.test(`${outlineWidth}`) ? outlineOffset : outlineWidth;
  return {
    outlineOffset: typeof depth === 'number' ? -depth : `calc(-1 * ${depth})`,
    boxShadow: /^none$|inset/.test(boxShadow) ? boxShadow : `inset ${boxShadow}`,
  };
}

/** Turns a new theme's `focusVisible` option into its ring, which is in each scheme's primary colour by default. */
export function completeFocusRing<Made extends Theme>(theme: Made): Made {
  const earlier = theme.unstable_focusRing;
  const schemes = Object.values((theme as { colorSchemes?: Schemes }).colorSchemes ?? {});
  if (earlier) for (const scheme of schemes) delete scheme.focusVisible;
  if (!theme.focusVisible) return theme;

  const {
    insetOverrides = earlier?.insetOverrides,
    outlineColor,
    ...given
  } = theme.focusVisible as FocusVisibleOptions;
  const color = (theme.vars ?? theme).palette.primary.main;
  const followsPalette = !outlineColor || outlineColor === earlier?.color;
  const ring = { ...RING, ...given, outlineColor: followsPalette ? color : outlineColor };
  if (followsPalette && !theme.vars) {
    for (const scheme of schemes) scheme.focusVisible = { outlineColor: scheme.palette?.primary?.main ?? color };
  }
  const inset = { ...insetOf(ring), ...insetOverrides };
  return Object.assign(theme, { focusVisible: ring, unstable_focusRing: { color, inset, insetOverrides } });
}
