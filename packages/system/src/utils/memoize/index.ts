export { memoize as default } from './memoize';
