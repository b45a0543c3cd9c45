export { Accordion as default } from './Accordion';
export type * from './Accordion.types';
export {
  accordionClasses,
  getAccordionUtilityClass,
  type AccordionClasses,
  type AccordionClassKey,
} from './Accordion.recipe';
