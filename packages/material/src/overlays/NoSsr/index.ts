export { NoSsr as default, type NoSsrProps } from './NoSsr';
