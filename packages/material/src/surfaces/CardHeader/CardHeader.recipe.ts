import Typography from '../../data-display/Typography';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { CardHeaderOwnerState } from './CardHeader.types';

// As specific as one class, so that a line's own `sx` can set another display.
const line = (key: string): string =>
  `${selectorOf('MuiTypography', 'root')}:where(& ${selectorOf('MuiCardHeader', key)})`;

export const cardHeaderRecipe = defineRecipe<Omit<CardHeaderOwnerState, 'classes'>>()('MuiCardHeader', {
  props: { action: undefined, avatar: undefined, disableTypography: false, subheader: undefined, title: undefined },
  slots: {
    root: { descendants: { title: [], subheader: [] }, style: { display: 'flex', alignItems: 'center', padding: 16 } },
    avatar: { style: { display: 'flex', flex: '0 0 auto', marginInlineEnd: 16 } },
    content: {
      style: () => ({
        flex: '1 1 auto',
        [line('title')]: { display: 'block' },
        [line('subheader')]: { display: 'block' },
      }),
    },
    title: { tag: Typography, overrides: [] },
    subheader: { tag: Typography, overrides: [] },
    action: {
      style: { flex: '0 0 auto', alignSelf: 'flex-start', marginTop: -4, marginBottom: -4, marginInlineEnd: -8 },
    },
  },
});

export type CardHeaderClassKey = ClassKeyOf<typeof cardHeaderRecipe>;
export interface CardHeaderClasses extends Record<CardHeaderClassKey, string> {}
export const cardHeaderClasses: CardHeaderClasses = classesOf(cardHeaderRecipe);
export const getCardHeaderUtilityClass = utilityClassOf(cardHeaderRecipe);
