import type { CSSObject } from '@lamella/system';
import { selectorOf } from '../../engine/recipe';
import type { accordionRecipe } from '../../surfaces/Accordion/Accordion.recipe';
import type { cardRecipe } from '../../surfaces/Card/Card.recipe';
import type { paperRecipe } from '../../surfaces/Paper/Paper.recipe';
import { length } from './kit';
import type { SkinOf } from './skin.types';

/** The look of something that is built on Paper. Paper reads the variables, so overrides of `MuiPaper` still win. */
export const onPaper = (background: string, corners?: number | string): CSSObject => ({
  '--m3-paper': background,
  '--m3-paper-corners': corners === undefined ? undefined : length(corners),
});

/** Replaces the shadow of the elevation that a component gives its Paper. Any other was asked for, and stays. */
export const inPlaceOfElevation = (elevation: number, shadow: string): CSSObject => ({
  [`&${selectorOf('MuiPaper', `elevation${elevation}`)}`]: { '--Paper-shadow': shadow },
});

export const MuiPaper: SkinOf<typeof paperRecipe> = {
  root: ({ color, shape, theme }, { square }) => ({
    ...onPaper(color.surfaceContainerLow, square ? 0 : shape.cornerMedium),
    '--m3-on-paper': color.onSurface,
    color: 'var(--m3-on-paper)',
    backgroundColor: 'var(--m3-paper)',
    borderRadius: 'var(--m3-paper-corners)',
    // With variables, the theme's `overlays` decide.
    '--Paper-overlay': theme.vars?.overlays ? undefined : 'none',
  }),
};

/** An elevated card; at elevation 0, a filled one. */
export const MuiCard: SkinOf<typeof cardRecipe> = {
  root(kit, { elevation, variant }) {
    if (variant === 'outlined') return onPaper(kit.paper('surface'));
    const hovered = `&:has(> ${selectorOf('MuiCardActionArea', 'root')}:hover)`;
    return [
      elevation === 0 && onPaper(kit.paper('surfaceContainerHighest')),
      (elevation === 0 || elevation === 1) && {
        '@media (hover: hover)': { [hovered]: { '--Paper-shadow': kit.shadow(elevation ? 2 : 1) } },
      },
    ];
  },
};

export const MuiAccordion: SkinOf<typeof accordionRecipe> = {
  root: ({ shape: { cornerMedium: radius } }, { square }) =>
    !square && {
      '&:first-of-type': { borderTopLeftRadius: radius, borderTopRightRadius: radius },
      '&:last-of-type': { borderBottomLeftRadius: radius, borderBottomRightRadius: radius },
    },
};
