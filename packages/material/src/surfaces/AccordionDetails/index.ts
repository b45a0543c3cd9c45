export { AccordionDetails as default } from './AccordionDetails';
export type { AccordionDetailsProps } from './AccordionDetails';
export {
  accordionDetailsClasses,
  getAccordionDetailsUtilityClass,
  type AccordionDetailsClasses,
  type AccordionDetailsClassKey,
} from './AccordionDetails.recipe';
