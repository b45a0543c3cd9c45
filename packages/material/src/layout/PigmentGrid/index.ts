export { default } from '../Grid';
export * from '../Grid';
