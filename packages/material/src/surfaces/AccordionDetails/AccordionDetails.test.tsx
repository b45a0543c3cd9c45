import { describeConformance } from '@lamella/testing';
import AccordionDetails, { accordionDetailsClasses as classes } from '.';

describeConformance(<AccordionDetails />, { name: 'MuiAccordionDetails', classes, tag: 'div' });
