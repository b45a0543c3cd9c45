export * from './AccordionContext';
export * from './useAccordion';
export * from './useAccordionTrigger';
