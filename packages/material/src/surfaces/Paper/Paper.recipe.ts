import { warnOnce } from '@lamella/base/warn';
import { getOverlayAlpha } from '@lamella/tokens';
import { FORCED_BORDER } from '../../engine/forcedColors';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { PaperOwnerState } from './Paper';

/** Shadows hardly show in the dark, so a raised surface gets lighter there. */
function overlayAt(theme: Theme, elevation: number): string | undefined {
  if (theme.vars) return theme.vars.overlays?.[elevation];
  if (theme.palette.mode !== 'dark') return undefined;
  const white = `rgba(255, 255, 255, ${getOverlayAlpha(elevation)})`;
  return `linear-gradient(${white}, ${white})`;
}

function shadowAt(theme: Theme, elevation: number): string | undefined {
  if (process.env.NODE_ENV !== 'production' && theme.shadows[elevation] === undefined) {
    warnOnce(
      'Paper',
      `has the elevation ${elevation}, for which the theme has no shadow. ` +
        `Use a whole number up to ${theme.shadows.length - 1}, or define theme.shadows[${elevation}].`,
    );
  }
  return tokensOf(theme).shadows[elevation];
}

/** The whole of Paper: a recipe that extends this one needs nothing in its body. */
export const paperRecipe = defineRecipe<PaperOwnerState>()('MuiPaper', {
  props: { elevation: 1, square: false, variant: 'elevation' },
  values: {
    elevation: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24],
    variant: ['elevation', 'outlined'],
  },
  slots: {
    root: {
      classes: [
        '{variant}',
        { rounded: (state) => !state.square },
        { 'elevation{elevation}': (state) => state.variant === 'elevation' },
      ],
      style: (theme) => ({
        backgroundColor: tokensOf(theme).palette.background.paper,
        color: tokensOf(theme).palette.text.primary,
        transition: theme.transitions.create('box-shadow'),
      }),
      variants: {
        square: { false: ({ shape }) => ({ borderRadius: shape.borderRadius }) },
        variant: {
          outlined: (theme) => ({ border: `1px solid ${tokensOf(theme).palette.divider}` }),
          elevation: (theme, { elevation = 1 }) => ({
            '--Paper-shadow': shadowAt(theme, elevation),
            '--Paper-overlay': overlayAt(theme, elevation),
            boxShadow: 'var(--Paper-shadow)',
            backgroundImage: 'var(--Paper-overlay)',
            ...FORCED_BORDER,
          }),
        },
      },
    },
  },
});

export type PaperClassKey = ClassKeyOf<typeof paperRecipe>;
export interface PaperClasses extends Record<PaperClassKey, string> {}
export const paperClasses: PaperClasses = classesOf(paperRecipe);
export const getPaperUtilityClass = utilityClassOf(paperRecipe);
