import { describeConformance } from '@lamella/testing';
import CardContent, { cardContentClasses as classes } from '.';

describeConformance(<CardContent />, { name: 'MuiCardContent', classes, tag: 'div' });
