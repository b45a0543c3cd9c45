export { positions as default, bottom, left, position, right, top, zIndex, type PositionsProps } from '../builtIn';
