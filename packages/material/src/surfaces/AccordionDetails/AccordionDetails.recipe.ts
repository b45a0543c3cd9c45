import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const accordionDetailsRecipe = defineRecipe<object>()('MuiAccordionDetails', {
  slots: { root: { style: (theme) => ({ padding: theme.spacing(1, 2, 2) }) } },
});

export type AccordionDetailsClassKey = ClassKeyOf<typeof accordionDetailsRecipe>;
export interface AccordionDetailsClasses extends Record<AccordionDetailsClassKey, string> {}
export const accordionDetailsClasses: AccordionDetailsClasses = classesOf(accordionDetailsRecipe);
export const getAccordionDetailsUtilityClass = utilityClassOf(accordionDetailsRecipe);
