export { generateUtilityClasses as default } from '@lamella/system';
