export { responsivePropType as default } from './responsivePropType';
