export { GlobalStyles as default, type GlobalStylesProps } from './GlobalStyles';
