import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { AccordionActionsProps } from './AccordionActions';

export const accordionActionsRecipe = defineRecipe<Omit<AccordionActionsProps, 'classes'>>()('MuiAccordionActions', {
  props: { disableSpacing: false },
  slots: {
    root: {
      classes: [{ spacing: (state) => !state.disableSpacing }],
      style: { display: 'flex', alignItems: 'center', justifyContent: 'flex-end', padding: 8 },
      variants: { disableSpacing: { false: { '& > :not(style) ~ :not(style)': { marginInlineStart: 8 } } } },
    },
  },
});

export type AccordionActionsClassKey = ClassKeyOf<typeof accordionActionsRecipe>;
export interface AccordionActionsClasses extends Record<AccordionActionsClassKey, string> {}
export const accordionActionsClasses: AccordionActionsClasses = classesOf(accordionActionsRecipe);
export const getAccordionActionsUtilityClass = utilityClassOf(accordionActionsRecipe);
