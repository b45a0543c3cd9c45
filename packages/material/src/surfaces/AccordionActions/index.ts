export { AccordionActions as default } from './AccordionActions';
export type { AccordionActionsProps } from './AccordionActions';
export {
  accordionActionsClasses,
  getAccordionActionsUtilityClass,
  type AccordionActionsClasses,
  type AccordionActionsClassKey,
} from './AccordionActions.recipe';
