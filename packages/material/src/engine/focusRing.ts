import type { CSSObject } from '@lamella/system';
import type { Theme } from '../theme/theme.types';
import { FORCED } from './forcedColors';

/** For a focus selector: the theme's ring if it has one, and a ring in forced colours, where tints do not show. */
export const focusRing = (theme: Theme, position: 'inset' | 'outset' = 'outset'): CSSObject => ({
  ...(theme.focusVisible && theme.applyFocusVisible(position)),
  [FORCED]: { outline: '3px solid !important', outlineOffset: position === 'inset' ? -3 : -1 },
});

/** A focused control's own shadow, together with that of the theme's ring. */
export const withRingShadow = ({ focusVisible }: Theme, shadow: string): string =>
  [focusVisible && focusVisible.boxShadow, shadow].filter((layer) => layer && layer !== 'none').join(', ') || 'none';

/** For a coloured surface, on which a ring might not show: it puts the paper's colour behind the rings inside it. */
export const ringBacking = ({ focusVisible, palette, vars }: Theme): CSSObject => ({
  '--_focusVisible-shadow': focusVisible ? `0 0 0 4px ${(vars?.palette ?? palette).background.paper}` : undefined,
});
