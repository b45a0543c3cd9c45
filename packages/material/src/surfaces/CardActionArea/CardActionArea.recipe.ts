import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const cardActionAreaRecipe = defineRecipe<ButtonBaseOwnerState>()('MuiCardActionArea', {
  extends: buttonBaseRecipe,
  slots: {
    root: {
      classes: ['focusVisible'],
      style: (theme) => {
        const { focusOpacity, hoverOpacity } = tokensOf(theme).palette.action;
        const highlight = selectorOf('MuiCardActionArea', 'focusHighlight');
        return {
          display: 'block',
          width: '100%',
          borderRadius: 'inherit',
          textAlign: 'inherit',
          [`&:hover ${highlight}`]: { opacity: hoverOpacity, '@media (hover: none)': { opacity: 0 } },
          [`&.Mui-focusVisible ${highlight}`]: { opacity: focusOpacity },
          '&.Mui-focusVisible': focusRing(theme, 'inset'),
        };
      },
    },
    focusHighlight: {
      tag: 'span',
      style: ({ transitions }) => ({
        position: 'absolute',
        inset: 0,
        overflow: 'hidden',
        borderRadius: 'inherit',
        backgroundColor: 'currentColor',
        opacity: 0,
        pointerEvents: 'none',
        transition: transitions.create('opacity', { duration: transitions.duration.short }),
      }),
    },
  },
});

export type CardActionAreaClassKey = ClassKeyOf<typeof cardActionAreaRecipe>;
export interface CardActionAreaClasses extends Record<CardActionAreaClassKey, string> {}
export const cardActionAreaClasses: CardActionAreaClasses = classesOf(cardActionAreaRecipe);
export const getCardActionAreaUtilityClass = utilityClassOf(cardActionAreaRecipe);
