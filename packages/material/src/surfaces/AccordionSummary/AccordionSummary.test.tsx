import { describeConformance } from '@lamella/testing';
import AccordionSummary, { accordionSummaryClasses as classes } from '.';

describeConformance(<AccordionSummary expandIcon="v" />, {
  name: 'MuiAccordionSummary',
  classes,
  tag: 'button',
  parts: ['content', 'expandIconWrapper'],
  slots: ['root', 'content', 'expandIconWrapper'],
});
