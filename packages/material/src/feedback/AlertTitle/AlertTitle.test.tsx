import { describeConformance } from '@lamella/testing';
import AlertTitle, { alertTitleClasses as classes } from '.';

describeConformance(<AlertTitle />, { name: 'MuiAlertTitle', classes, tag: 'div' });
