export { darkScrollbar as default } from './darkScrollbar';
