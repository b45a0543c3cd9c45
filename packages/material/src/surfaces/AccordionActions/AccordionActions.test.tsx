import { describeConformance } from '@lamella/testing';
import AccordionActions, { accordionActionsClasses as classes } from '.';

describeConformance(<AccordionActions />, { name: 'MuiAccordionActions', classes, tag: 'div', parts: ['spacing'] });
