export { boxClasses, type BoxClasses, type BoxClassKey } from '@lamella/system/Box';
export { Box as default, type BoxProps } from './Box';
