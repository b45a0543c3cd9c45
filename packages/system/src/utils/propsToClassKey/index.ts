export { propsToClassKey as default } from './propsToClassKey';
