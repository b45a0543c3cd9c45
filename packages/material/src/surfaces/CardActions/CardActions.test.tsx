import { describeConformance } from '@lamella/testing';
import CardActions, { cardActionsClasses as classes } from '.';

describeConformance(<CardActions />, { name: 'MuiCardActions', classes, tag: 'div', parts: ['spacing'] });
