export { Grow as default, type GrowProps } from './Grow';
