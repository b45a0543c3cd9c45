export { useDefaultProps } from '@lamella/system/DefaultPropsProvider';
export { DefaultPropsProvider as default } from './DefaultPropsProvider';
