export { AccordionSummary as default } from './AccordionSummary';
export type * from './AccordionSummary.types';
export {
  accordionSummaryClasses,
  getAccordionSummaryUtilityClass,
  type AccordionSummaryClasses,
  type AccordionSummaryClassKey,
} from './AccordionSummary.recipe';
