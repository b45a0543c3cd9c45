import type { CSSObject } from '@lamella/system';

// Forced colours drop shadows, and replace every colour but the system's own. Those are important here, because a
// theme's colour would otherwise win and then be dropped.

export const FORCED = '@media (forced-colors: active)';

/** An edge for something that only its background or shadow sets apart. */
export const FORCED_BORDER: CSSObject = { [FORCED]: { border: '1px solid' } };

export const forcedColor = (color: string): CSSObject => ({ [FORCED]: { color: `${color} !important` } });

/** For a shape that is nothing but a background. */
export const forcedFill = (color: string): CSSObject => ({ [FORCED]: { backgroundColor: `${color} !important` } });

/** A selected row or button. It opts out of forcing, or its text would keep a plate of the page's colour. */
export const FORCED_SELECTED: CSSObject = {
  [FORCED]: {
    forcedColorAdjust: 'none',
    color: 'HighlightText !important',
    backgroundColor: 'Highlight !important',
    outlineOffset: '-5px !important',
    '& *': { color: 'inherit !important', backgroundColor: 'transparent !important' },
    '&.Mui-disabled': { backgroundColor: 'GrayText !important' },
  },
};
