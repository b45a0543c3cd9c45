export { useLazyRipple as default } from './useLazyRipple';
