import type { ScreenEdge } from '@lamella/base/swipe';
import type { Theme } from '../../theme/theme.types';

const MIRRORED = { left: 'right', right: 'left', top: 'top', bottom: 'bottom' } as const;

/** The edge of the screen that an anchor means in the theme's direction. */
export function screenEdge(anchor: ScreenEdge, { direction }: Theme): ScreenEdge {
  return direction === 'rtl' ? MIRRORED[anchor] : anchor;
}
